package dev.frobenius.cli;

import dev.frobenius.equation.Description;
import dev.frobenius.equation.Equation;
import dev.frobenius.equation.Parameter;
import dev.frobenius.equation.Values;
import dev.frobenius.number.Scalar;
import dev.frobenius.result.ComputationException;
import dev.frobenius.result.NoSuchModeException;
import dev.frobenius.system.RegularSingularSystem;
import dev.frobenius.system.SecondOrderEquation;
import java.util.List;

/**
 * z(1 − z) w″ + (1/2 − z) w′ + (λ − μ) w = 0. With z = sin²(θ/2) and k = n − m zeros, its modes are cos kθ with
 * λ = μ + k² for flat ends, and sin (k + 1)θ with λ = μ + (k + 1)² for steep ones.
 */
public final class Chebyshev implements Equation {
    /** The μ at which the equation has a bug. */
    public static final int BUGGY = 666;

    /** The μ at which the computation fails. */
    public static final int HOPELESS = 777;

    private static final Parameter MU =
            Parameter.complex("mu", "the shift").upTo(1e7).example("2");
    private static final Parameter M =
            Parameter.integer("m", "the first n", 0, 50).orElse(Scalar.ZERO);
    private static final Parameter ENDS = Parameter.choice("ends", "the behaviour at 0 and 1", "flat", "steep")
            .orElse(Scalar.ZERO);
    private static final Parameter N = Parameter.integer("n", "m plus the number of zeros", 0, 50);
    private static final Parameter LAMBDA =
            Parameter.complex("lambda", "the eigenvalue").alias("ev").example("2.3");
    private static final Description DESCRIPTION = new Description(
            "chebyshev",
            "a test equation",
            "z (1 - z) w'' + (1/2 - z) w' + (lambda - mu) w = 0",
            List.of(MU, M, ENDS),
            List.of(N),
            List.of(LAMBDA));

    static RegularSingularSystem system(Scalar square, boolean steep) {
        List<SecondOrderEquation.Point> points = List.of(
                new SecondOrderEquation.Point(Scalar.ZERO, Scalar.HALF, steep),
                new SecondOrderEquation.Point(Scalar.ONE, Scalar.HALF, steep));
        return new SecondOrderEquation(points, Scalar.ZERO, List.of(square.negate())).system(0, 1, Scalar.ONE);
    }

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public void validate(Values parameters) {
        if (parameters.get(MU).equals(Scalar.of(BUGGY))) {
            throw new NoClassDefFoundError("a class that the plug-in lacks");
        }
        if (parameters.get(MU).equals(Scalar.of(HOPELESS))) {
            throw new ComputationException("no hope here");
        }
    }

    @Override
    public List<Integer> zeros(Values values) {
        if (values.integer(N) < values.integer(M)) {
            throw new NoSuchModeException("a mode needs n >= m");
        }
        return List.of(values.integer(N) - values.integer(M));
    }

    @Override
    public RegularSingularSystem system(Values values) {
        return system(values.get(LAMBDA).minus(values.get(MU)), values.integer(ENDS) == 1);
    }
}
