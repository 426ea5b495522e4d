package dev.frobenius.testkit;

import dev.frobenius.equation.Continuation;
import dev.frobenius.equation.Description;
import dev.frobenius.equation.Equation;
import dev.frobenius.equation.Parameter;
import dev.frobenius.equation.Values;
import dev.frobenius.number.Scalar;
import dev.frobenius.system.RegularSingularSystem;
import dev.frobenius.system.SecondOrderEquation;
import dev.frobenius.system.SecondOrderEquation.Point;
import java.util.List;
import java.util.Optional;

/** z (1 − z) w″ + (1 − (2 + a) z) w′ + λ w = 0, with λ = n (n + a + 1). The tests override it to make mistakes. */
class Jacobi implements Equation {
    static final Parameter A = Parameter.complex("a", "the exponent of the weight at 1");
    static final Parameter N = Parameter.integer("n", "the degree", 0, 100);
    static final Parameter LAMBDA = Parameter.complex("lambda", "the eigenvalue");

    @Override
    public Description description() {
        return new Description("jacobi", "", "", List.of(A), List.of(N), List.of(LAMBDA));
    }

    @Override
    public RegularSingularSystem system(Values values) {
        List<Point> points = List.of(
                new Point(Scalar.ZERO, Scalar.ZERO, false),
                new Point(Scalar.ONE, values.get(A).negate(), false));
        return new SecondOrderEquation(
                        points, Scalar.ZERO, List.of(values.get(LAMBDA).negate()))
                .system(0, 1, Scalar.ONE);
    }

    @Override
    public Optional<Continuation> continuation() {
        return Optional.of(
                new Continuation(A, values -> values.get(N).times(values.get(N).plus(1))));
    }
}
