package dev.frobenius.number;

/**
 * A 2×2 matrix, given row by row.
 *
 * @param a11 the upper left entry
 * @param a12 the upper right entry
 * @param a21 the lower left entry
 * @param a22 the lower right entry
 */
public record Matrix2(Scalar a11, Scalar a12, Scalar a21, Scalar a22) {
    /** The zero matrix. */
    public static final Matrix2 ZERO = new Matrix2(Scalar.ZERO, Scalar.ZERO, Scalar.ZERO, Scalar.ZERO);

    /** Returns the sum of this matrix and another. */
    public Matrix2 plus(Matrix2 other) {
        return new Matrix2(a11.plus(other.a11), a12.plus(other.a12), a21.plus(other.a21), a22.plus(other.a22));
    }

    /** Returns this matrix plus a multiple of the identity. */
    public Matrix2 shift(Scalar amount) {
        return amount.isZero() ? this : new Matrix2(a11.plus(amount), a12, a21, a22.plus(amount));
    }

    /** Returns a multiple of this matrix. */
    public Matrix2 times(Scalar factor) {
        return new Matrix2(a11.times(factor), a12.times(factor), a21.times(factor), a22.times(factor));
    }

    /** Returns the product of this matrix and a vector. */
    public Vector2 times(Vector2 v) {
        return new Vector2(
                a11.times(v.first()).plus(a12.times(v.second())),
                a21.times(v.first()).plus(a22.times(v.second())));
    }

    /** Returns the sum of the diagonal. */
    public Scalar trace() {
        return a11.plus(a22);
    }

    /** Returns this matrix with each entry rounded as by {@link Scalar#round(int)}. */
    public Matrix2 round(int bits) {
        return new Matrix2(a11.round(bits), a12.round(bits), a21.round(bits), a22.round(bits));
    }

    /** Returns whether all entries are real. */
    public boolean isReal() {
        return a11.isReal() && a12.isReal() && a21.isReal() && a22.isReal();
    }

    /** Returns the binary logarithm of the largest entry's modulus, or minus infinity for the zero matrix. */
    public double log2() {
        return Math.max(Math.max(a11.log2(), a12.log2()), Math.max(a21.log2(), a22.log2()));
    }
}
