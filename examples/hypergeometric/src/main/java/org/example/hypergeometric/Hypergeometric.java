package org.example.hypergeometric;

import dev.frobenius.equation.Description;
import dev.frobenius.equation.Equation;
import dev.frobenius.equation.Parameter;
import dev.frobenius.equation.Values;
import dev.frobenius.number.Scalar;
import dev.frobenius.system.RegularSingularSystem;
import dev.frobenius.system.SecondOrderEquation;
import dev.frobenius.system.SecondOrderEquation.Point;
import java.util.List;

/** Gauss's equation, whose solution with exponent 0 at z = 0 is F(a, b; c; z). */
public final class Hypergeometric implements Equation {
    private static final Parameter A = Parameter.complex("a", "an upper parameter").example("1/3");
    private static final Parameter B = Parameter.complex("b", "the other upper parameter").example("1/4");
    private static final Parameter C = Parameter.complex("c", "the lower parameter").example("6/5");

    private static final Description DESCRIPTION = new Description(
            "hypergeometric",
            "Gauss's hypergeometric equation",
            """
            z (1 - z) w'' + (c - (a + b + 1) z) w' - a b w = 0
            F(a, b; c; z) = theta (1 - z)^(c - a - b) (1 + ...) + omega (1 + ...) near z = 1""",
            List.of(A, B, C),
            List.of(),
            List.of());

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public RegularSingularSystem system(Values values) {
        Scalar a = values.get(A);
        Scalar b = values.get(B);
        Scalar c = values.get(C);
        // Besides 0, the exponents are 1 − c at z = 0 and c − a − b at z = 1. "false" asks for the exponent 0.
        List<Point> points = List.of(
                new Point(Scalar.ZERO, Scalar.ONE.minus(c), false),
                new Point(Scalar.ONE, c.minus(a).minus(b), false));
        // With y = (−w′, w), the solution that Θ multiplies starts as +(1 − z)^(c − a − b).
        return new SecondOrderEquation(points, Scalar.ZERO, List.of(a.times(b))).system(0, 1, Scalar.ONE.negate());
    }
}
