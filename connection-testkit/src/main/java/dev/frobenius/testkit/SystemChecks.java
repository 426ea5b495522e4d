package dev.frobenius.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.frobenius.engine.Interval;
import dev.frobenius.equation.Description;
import dev.frobenius.equation.Parameter;
import dev.frobenius.equation.Problem;
import dev.frobenius.equation.Values;
import dev.frobenius.number.Matrix2;
import dev.frobenius.number.Scalar;
import dev.frobenius.number.Vector2;
import dev.frobenius.system.Exponent;
import dev.frobenius.system.RegularPart;
import dev.frobenius.system.RegularSingularSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The checks of a system that need no engine.
 *
 * @param problem the equation and its parameters
 * @param interval which of its systems is checked
 * @param unknowns where it is checked
 */
record SystemChecks(Problem problem, Interval interval, List<Scalar> unknowns) {
    private static final int BITS = 256;

    /** Half of the bits may go to cancellation. The rest are still far more than a double could fake. */
    private static final int TRUSTED_BITS = BITS / 2;

    /** Enough for {@link #TRUSTED_BITS} at a radius of 1.005. */
    private static final int MAX_TERMS = 50_000;

    /** The length of a run of negligible coefficients that ends a series, as {@link RegularPart.Series} says. */
    private static final int QUIET_TERMS = 16;

    /** A relative step that a double can see, and one that not even a double-double can. */
    private static final int COARSE_STEP_BITS = 30;

    private static final int FINE_STEP_BITS = 120;

    /** The two difference quotients differ by the coarse step times a curvature, for which 2^15 is allowed. */
    private static final int SLOPE_BITS = 15;

    void exponents() {
        RegularSingularSystem system = system(values());
        requireEigenpair("alpha0 and a0", "A", system.a(), system.alpha0());
        requireEigenpair("beta1 and b1", "B", system.b(), system.beta1());
        requireEigenpair("beta2 and b2", "B", system.b(), system.beta2());
        assertFalse(system.delta().isZero(), "beta1 and beta2 must differ");
        for (Parameter unknown : description().unknowns()) {
            List<Exponent> moved = exponentsOf(system(nudged(unknown, 1)));
            for (int i = 0; i < moved.size(); i++) {
                Scalar value = exponentsOf(system).get(i).value();
                assertTrue(
                        isNegligible(moved.get(i).value().minus(value).log2(), Math.max(0, value.log2())),
                        "the exponents must not depend on the unknown " + unknown);
            }
        }
    }

    /** A rational G has one description only, from which the engine derives both series. */
    void regularPart() {
        RegularPart g = system(values()).g();
        if (g instanceof RegularPart.Series series) {
            assertTrue(series.radius() > 1, "the radius of G must be above 1, but is " + series.radius());
            // Well inside both disks: the one around 1 has a radius of at least radius − 1.
            Scalar distance = Scalar.of(Math.min(1, series.radius() - 1) / 2).round(BITS);
            Scalar z = Scalar.ONE.minus(distance);
            Matrix2 fromZero = sum("0", series.atZero(), z);
            Matrix2 fromOne = sum("1", series.atOne(), distance);
            assertTrue(
                    isNegligible(
                            fromZero.plus(fromOne.times(Scalar.ONE.negate())).log2(), Math.max(0, fromZero.log2())),
                    () -> "at z = " + z.doubleValue() + " the series of G in z gives " + fromZero
                            + ", but that in 1 - z gives " + fromOne);
        } else if (g instanceof RegularPart.Rational rational) {
            for (RegularPart.Pole pole : rational.poles()) {
                Scalar c = pole.position();
                assertFalse(
                        c.isReal() && c.signum() >= 0 && c.compareTo(Scalar.ONE) <= 0,
                        "G has a pole on [0, 1], at " + c);
            }
        }
    }

    /** A detour through a double leaves the system deaf to a small change of a value, or makes it jump. */
    void precision() {
        List<Scalar> entries = entries(system(values()));
        for (Scalar entry : entries) {
            assertTrue(
                    entry.isExact() || entry.bits() >= BITS,
                    () -> "given " + BITS + " bits, the system has the entry " + entry + " of " + entry.bits());
        }
        List<Parameter> inputs = new ArrayList<>(description().parameters());
        inputs.removeIf(parameter -> parameter.kind() != Parameter.Kind.COMPLEX);
        inputs.addAll(description().unknowns());
        inputs.removeIf(parameter -> values().get(parameter).isZero());
        for (Parameter input : inputs) {
            List<Scalar> coarse = entries(system(nudged(input, COARSE_STEP_BITS)));
            List<Scalar> fine = entries(system(nudged(input, FINE_STEP_BITS)));
            if (coarse.size() != entries.size() || fine.size() != entries.size()) {
                continue; // The value is a special case with a system of another shape.
            }
            for (int i = 0; i < entries.size(); i++) {
                Scalar entry = entries.get(i);
                Scalar slope = coarse.get(i).minus(entry).scalb(COARSE_STEP_BITS);
                Scalar fineSlope = fine.get(i).minus(entry).scalb(FINE_STEP_BITS);
                double scale = Math.max(0, Math.max(slope.log2(), entry.log2()));
                assertTrue(
                        slope.minus(fineSlope).log2() <= scale - SLOPE_BITS,
                        "the system loses digits of " + input + ": compute with Scalar, not through a double");
            }
        }
    }

    private Description description() {
        return problem.equation().description();
    }

    private Values values() {
        return problem.parameters()
                .withChecked(description().unknowns(), unknowns)
                .round(BITS);
    }

    private Values nudged(Parameter input, int stepBits) {
        Scalar value = values().get(input);
        Scalar size = value.isZero() ? Scalar.ONE : value;
        return values().with(input, value.plus(size.scalb(-stepBits)));
    }

    private RegularSingularSystem system(Values values) {
        return interval == Interval.FIRST
                ? problem.equation().system(values)
                : problem.equation().secondSystem(values);
    }

    private static void requireEigenpair(String names, String matrixName, Matrix2 matrix, Exponent exponent) {
        Vector2 vector = exponent.vector();
        Vector2 residual = matrix.times(vector).minus(vector.times(exponent.value()));
        assertTrue(
                Double.isFinite(vector.log2()) && isNegligible(residual.log2(), matrix.log2() + vector.log2()),
                () -> names + " are not an eigenvalue and an eigenvector of " + matrixName + ": " + exponent + " for "
                        + matrix);
    }

    private static boolean isNegligible(double log2, double log2OfScale) {
        return log2 <= log2OfScale - TRUSTED_BITS;
    }

    private static Matrix2 sum(String centre, IntFunction<Matrix2> coefficients, Scalar distance) {
        Matrix2 sum = Matrix2.ZERO;
        Scalar power = Scalar.ONE;
        int quiet = 0;
        for (int k = 0; k < MAX_TERMS && quiet < QUIET_TERMS; k++) {
            Matrix2 term = coefficients.apply(k).times(power);
            sum = sum.plus(term);
            quiet = isNegligible(term.log2(), sum.log2() - QUIET_TERMS) ? quiet + 1 : 0;
            power = power.times(distance);
        }
        assertTrue(quiet == QUIET_TERMS, "the series of G at " + centre + " does not converge within its radius");
        return sum;
    }

    private static List<Exponent> exponentsOf(RegularSingularSystem system) {
        return List.of(system.alpha0(), system.beta1(), system.beta2());
    }

    private static List<Scalar> entries(RegularSingularSystem system) {
        List<Scalar> entries = new ArrayList<>();
        List<Matrix2> matrices = new ArrayList<>(List.of(system.a(), system.b()));
        if (system.g() instanceof RegularPart.Rational rational) {
            matrices.addAll(rational.polynomial());
            for (RegularPart.Pole pole : rational.poles()) {
                entries.add(pole.position());
                matrices.add(pole.residue());
            }
        } else if (system.g() instanceof RegularPart.Series series) {
            IntStream.range(0, QUIET_TERMS).mapToObj(series.atZero()).forEach(matrices::add);
            IntStream.range(0, QUIET_TERMS).mapToObj(series.atOne()).forEach(matrices::add);
        }
        for (Matrix2 m : matrices) {
            entries.addAll(List.of(m.a11(), m.a12(), m.a21(), m.a22()));
        }
        for (Exponent e : exponentsOf(system)) {
            entries.addAll(List.of(e.value(), e.vector().first(), e.vector().second()));
        }
        return entries;
    }
}
