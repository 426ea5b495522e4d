package dev.frobenius.number;

/**
 * A column vector of two numbers.
 *
 * @param first the upper component
 * @param second the lower component
 */
public record Vector2(Scalar first, Scalar second) {
    /** The zero vector. */
    public static final Vector2 ZERO = new Vector2(Scalar.ZERO, Scalar.ZERO);

    /** Returns the sum of this vector and another. */
    public Vector2 plus(Vector2 other) {
        return new Vector2(first.plus(other.first), second.plus(other.second));
    }

    /** Returns this vector less another. */
    public Vector2 minus(Vector2 other) {
        return new Vector2(first.minus(other.first), second.minus(other.second));
    }

    /** Returns a multiple of this vector. */
    public Vector2 times(Scalar factor) {
        return new Vector2(first.times(factor), second.times(factor));
    }

    /** Returns the determinant of the matrix whose columns are this vector and another: the paper's xᵀJy. */
    public Scalar det(Vector2 other) {
        return first.times(other.second).minus(second.times(other.first));
    }

    /** Returns this vector with both components rounded as by {@link Scalar#round(int)}. */
    public Vector2 round(int bits) {
        return new Vector2(first.round(bits), second.round(bits));
    }

    /** Returns whether both components are real. */
    public boolean isReal() {
        return first.isReal() && second.isReal();
    }

    /** Returns the binary logarithm of the larger component's modulus, or minus infinity for the zero vector. */
    public double log2() {
        return Math.max(first.log2(), second.log2());
    }
}
