package dev.frobenius.result;

import dev.frobenius.number.Scalar;
import org.apache.commons.numbers.complex.Complex;

/**
 * A computed number with its error: |{@code midpoint} − true value| ≤ {@code radius}.
 *
 * <p>When D digits were asked for, the radius is at most 10<sup>−D</sup> · max(1, |midpoint|) / 2; the other half is
 * left for rounding to decimal digits. It covers truncation, cancellation and the rounding of the inputs. It is a tested
 * estimate, not a proof.
 *
 * @param midpoint the number, with all its digits and an exponent of any size
 * @param radius the error, real and not negative
 */
public record Estimate(Scalar midpoint, Scalar radius) {
    /**
     * Returns the number as a double.
     *
     * @throws ArithmeticException if it is not real, or lies beyond the range of a double
     */
    public double value() {
        if (!midpoint.isReal()) {
            throw new ArithmeticException(midpoint + " is not real: use complexValue() or midpoint()");
        }
        double value = midpoint.doubleValue();
        requireRange(Math.abs(value));
        return value;
    }

    /**
     * Returns the number as a pair of doubles.
     *
     * @throws ArithmeticException if it lies beyond the range of a double
     */
    public Complex complexValue() {
        Complex value = midpoint.toComplex();
        requireRange(Math.max(Math.abs(value.real()), Math.abs(value.imag())));
        return value;
    }

    /**
     * Returns the error of {@link #value()} and {@link #complexValue()}: the radius plus their rounding.
     *
     * @throws ArithmeticException if the number lies beyond the range of a double
     */
    public double error() {
        double rounding = midpoint.minus(Scalar.of(complexValue())).magnitude();
        return radius.isZero() && rounding == 0 ? 0 : Math.nextUp(radius.doubleValue() + rounding);
    }

    private void requireRange(double size) {
        boolean underflow = size == 0 && midpoint.log2() > radius.log2();
        if (underflow || Double.isInfinite(size)) {
            throw new ArithmeticException(midpoint + " is beyond the range of a double: use midpoint()");
        }
    }

    @Override
    public String toString() {
        return midpoint + " ± " + radius.roundWide(4);
    }
}
