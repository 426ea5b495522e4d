package dev.frobenius.spheroidal;

import dev.frobenius.equation.Chart;
import dev.frobenius.equation.Equation;
import dev.frobenius.equation.Parameter;
import dev.frobenius.equation.Values;
import dev.frobenius.number.Matrix2;
import dev.frobenius.number.Scalar;
import dev.frobenius.number.Vector2;
import dev.frobenius.system.Exponent;
import dev.frobenius.system.RegularPart;
import dev.frobenius.system.RegularSingularSystem;
import java.util.List;

/** The spheroidal system in z = (1 + x)/2, whatever the notation of its parameters. */
abstract class SpheroidalEquation implements Equation {
    static final int MAX_ORDER = 1000;
    static final int MAX_INDEX = 10_000;
    static final Parameter LAMBDA =
            Parameter.complex("lambda", "the eigenvalue").upTo(1e10).alias("λ").example("1.5");

    private static final Parameter X = Parameter.real("x", "the variable").where("from -1 to 1");
    private static final Vector2 B1 = new Vector2(Scalar.ONE, Scalar.ZERO);

    /** Returns μ. */
    abstract Scalar mu(Values values);

    /** Returns γ². */
    abstract Scalar gamma2(Values values);

    /** Returns the λ of DLMF 30.2.1. */
    abstract Scalar lambda(Values values);

    /** Returns the eigenvalue at γ² = 0. */
    final Scalar legendre(Values values) {
        Scalar degree = mu(values).plus(zeros(values).get(0));
        return degree.times(degree.plus(1));
    }

    /** Returns a guess at the eigenvalue in Flammer's convention. */
    final double flammerGuess(Values values, double gamma2) {
        return Quantization.eigenvalue(
                mu(values).doubleValue(), gamma2, zeros(values).get(0));
    }

    @Override
    public final RegularSingularSystem system(Values values) {
        Scalar mu = mu(values);
        Scalar delta = mu.plus(1);
        Scalar t = lambda(values).minus(mu.times(delta));
        Scalar bounded = mu.times(Scalar.HALF);
        Scalar unbounded = bounded.minus(delta);
        Scalar slope = t.over(delta);
        return new RegularSingularSystem(
                new Matrix2(unbounded, t.negate(), Scalar.ZERO, bounded),
                new Matrix2(unbounded, t, Scalar.ZERO, bounded),
                RegularPart.constant(new Matrix2(Scalar.ZERO, gamma2(values).times(-4), Scalar.ONE, Scalar.ZERO)),
                new Exponent(bounded, new Vector2(slope.negate(), Scalar.ONE)),
                new Exponent(unbounded, B1),
                new Exponent(bounded, new Vector2(slope, Scalar.ONE)));
    }

    @Override
    public final boolean isSymmetric(Values parameters) {
        return true;
    }

    @Override
    public final Parameter variable() {
        return X;
    }

    @Override
    public final Chart chart(Values parameters) {
        return new Chart.Linear(List.of(Scalar.of(-1), Scalar.ONE));
    }
}
