package dev.frobenius.engine;

import dev.frobenius.core.precision.Accuracy;
import dev.frobenius.equation.Mode;
import dev.frobenius.equation.Problem;
import dev.frobenius.number.Scalar;
import dev.frobenius.result.ComputationException;
import dev.frobenius.result.Estimate;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** An eigenfunction. It is immutable and safe to share between threads. */
public final class Eigenfunction implements DoubleUnaryOperator {
    /**
     * The function at one point.
     *
     * @param value its value
     * @param derivative its derivative, or nothing where that is unbounded
     */
    public record Sample(Estimate value, Optional<Estimate> derivative) {}

    Eigenfunction(Problem problem, Mode mode, String norm, Method method, Accuracy accuracy) {
        throw unwritten();
    }

    private static ComputationException unwritten() {
        return new ComputationException("eigenfunctions are not written yet");
    }

    /** Returns the mode's eigenvalues. */
    public Eigenvalues eigenvalues() {
        throw unwritten();
    }

    /** Returns the left end of the interval. */
    public Scalar from() {
        throw unwritten();
    }

    /** Returns the right end of the interval. */
    public Scalar to() {
        throw unwritten();
    }

    /** Returns whether the function is real. */
    public boolean isReal() {
        throw unwritten();
    }

    /** Returns the value and the derivative, with their errors. */
    public Sample at(Scalar x) {
        throw unwritten();
    }

    @Override
    public double applyAsDouble(double x) {
        throw unwritten();
    }

    /** Returns the derivative. */
    public double derivative(double x) {
        throw unwritten();
    }

    /** Fills two arrays with the values and the derivatives. */
    public void evaluate(double[] x, double[] values, double[] derivatives) {
        throw unwritten();
    }
}
