package dev.frobenius.number;

import java.math.BigInteger;
import org.apache.commons.numbers.core.DD;

/** The binary float mantissa · 2^exponent. Arithmetic truncates a few guard bits below the precision. */
final class Wide extends Real {
    private static final int GUARD_BITS = 8;

    /** Exponents up to this size can be added without overflowing a long. */
    private static final long MAX_EXPONENT = 1L << 61;

    private final BigInteger mantissa;
    private final long exponent;
    private final int bits;

    private Wide(BigInteger mantissa, long exponent, int bits) {
        this.mantissa = mantissa;
        this.exponent = mantissa.signum() == 0 ? 0 : requireExponent(exponent);
        this.bits = bits;
    }

    static long requireExponent(long exponent) {
        if (exponent > MAX_EXPONENT || exponent < -MAX_EXPONENT) {
            throw outOfRange();
        }
        return exponent;
    }

    static ArithmeticException outOfRange() {
        return new ArithmeticException("a number is too large or too small: its binary exponent exceeds 2^60");
    }

    /** Returns mantissa · 2^exponent with all its bits, however many the precision is. */
    static Wide from(BigInteger mantissa, long exponent, int bits) {
        return new Wide(mantissa, exponent, bits);
    }

    static Wide from(double value) {
        Fraction exact = Fraction.binary(value, DOUBLE_BITS);
        return new Wide(exact.numerator, exact.exponent, DOUBLE_BITS);
    }

    private static Wide truncate(BigInteger mantissa, long exponent, int bits) {
        int excess = Math.max(0, mantissa.bitLength() - bits - GUARD_BITS);
        return new Wide(mantissa.shiftRight(excess), exponent + excess, bits);
    }

    /** Returns the e with 2^(e−1) ≤ |x| < 2^e. */
    long size() {
        return exponent + mantissa.abs().bitLength();
    }

    Wide add(Wide that, int precision) {
        long gap = exponent + mantissa.bitLength() - that.exponent - that.mantissa.bitLength();
        if (that.isZero() || (!isZero() && gap > precision + GUARD_BITS)) {
            return truncate(mantissa, exponent, precision);
        }
        if (isZero() || -gap > precision + GUARD_BITS) {
            return truncate(that.mantissa, that.exponent, precision);
        }
        long low = Math.min(exponent, that.exponent);
        return truncate(
                mantissa.shiftLeft((int) (exponent - low)).add(that.mantissa.shiftLeft((int) (that.exponent - low))),
                low,
                precision);
    }

    Wide multiply(Wide that, int precision) {
        return truncate(mantissa.multiply(that.mantissa), exponent + that.exponent, precision);
    }

    Wide divide(Wide that, int precision) {
        if (that.isZero()) {
            throw Operation.divisionByZero();
        }
        int shift = Math.max(0, precision + GUARD_BITS + that.mantissa.bitLength() - mantissa.bitLength());
        return truncate(mantissa.shiftLeft(shift).divide(that.mantissa), exponent - shift - that.exponent, precision);
    }

    @Override
    public Scalar plus(Scalar other) {
        return other instanceof Wide that ? add(that, Math.max(bits, that.bits)) : super.plus(other);
    }

    @Override
    public Scalar times(Scalar other) {
        return other instanceof Wide that ? multiply(that, Math.max(bits, that.bits)) : super.times(other);
    }

    @Override
    public Scalar over(Scalar other) {
        return other instanceof Wide that ? divide(that, Math.max(bits, that.bits)) : super.over(other);
    }

    @Override
    public Wide negate() {
        return new Wide(mantissa.negate(), exponent, bits);
    }

    @Override
    public Wide scalb(long power) {
        return new Wide(mantissa, exponent + requireExponent(power), bits);
    }

    @Override
    public boolean isZero() {
        return mantissa.signum() == 0;
    }

    @Override
    public boolean isInteger() {
        return toFraction().isInteger();
    }

    @Override
    public int signum() {
        return mantissa.signum();
    }

    @Override
    public double doubleValue() {
        Wide near = wide((int) Math.max(1, Math.min(DOUBLE_BITS, size() + 1074)));
        return Float53.scale(near.mantissa.doubleValue(), near.exponent);
    }

    @Override
    public double log2() {
        long size = size();
        return (double) size + binaryLog(scalb(-size).magnitude());
    }

    @Override
    public int bits() {
        return bits;
    }

    @Override
    Fraction toFraction() {
        return Fraction.binary(mantissa, exponent, bits);
    }

    @Override
    Wide wide(int precision) {
        BigInteger size = mantissa.abs();
        int excess = size.bitLength() - precision;
        if (excess <= 0) {
            return new Wide(mantissa, exponent, precision);
        }
        boolean up = size.testBit(excess - 1) && (size.testBit(excess) || size.getLowestSetBit() < excess - 1);
        BigInteger kept = up ? size.shiftRight(excess).add(BigInteger.ONE) : size.shiftRight(excess);
        return new Wide(signum() < 0 ? kept.negate() : kept, exponent + excess, precision);
    }

    @Override
    DD toDoubleDouble() {
        double high = doubleValue();
        return DD.ofSum(high, add(from(-high), DOUBLE_DOUBLE_BITS).doubleValue());
    }
}
