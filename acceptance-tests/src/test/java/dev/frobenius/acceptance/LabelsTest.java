package dev.frobenius.acceptance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.frobenius.engine.Engine;
import dev.frobenius.engine.Method;
import dev.frobenius.equation.Description;
import dev.frobenius.equation.Equation;
import dev.frobenius.equation.Problem;
import dev.frobenius.equation.Values;
import dev.frobenius.number.Scalar;
import dev.frobenius.result.Estimate;
import dev.frobenius.spheroidal.Spheroidal;
import dev.frobenius.spinweighted.SpinWeighted;
import dev.frobenius.system.RegularSingularSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A label names its own mode and no neighbour, however close that is. */
class LabelsTest {
    private static final Engine MATCHING = Engine.create().withMethod(Method.MATCHING);

    @Test
    void eigenvaluesRiseWithTheIndexOrAgreeWithinTheirErrors() {
        Draws draws = new Draws(2);
        for (int i = 0; i < 200; i++) {
            Problem problem = draws.spheroidal();
            int index = draws.count(9999);
            assertOrdered(MATCHING.eigenvalue(problem, index), MATCHING.eigenvalue(problem, index + 1), problem);
        }
    }

    @Test
    void seriesAndMatchingAgreeWithinTheirErrors() {
        Draws draws = new Draws(3);
        for (int i = 0; i < 30; i++) {
            Problem problem = Spheroidal.of(draws.size(1e-2, 50), draws.signed(1e-2, 400));
            int index = draws.count(30);
            Promises.assertKept(
                    MATCHING.eigenvalue(problem, index),
                    Engine.create().withMethod(Method.SERIES).eigenvalue(problem, index),
                    Engine.DEFAULT_DIGITS,
                    problem + " index=" + index);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0, 10000", "0.5, 7", "1000, 0", "1000, 10000", "0.0009765625, 1"})
    void withoutGammaTheEigenvalueIsLegendres(double mu, int index) {
        Scalar degree = Scalar.of(mu).plus(index);
        Promises.assertKept(
                degree.times(degree.plus(1)), MATCHING.eigenvalue(Spheroidal.of(mu, 0), index), 12, "Legendre");
    }

    /**
     * At large c these modes come in pairs, one at each end of the interval, with no symmetry to tell them apart. Turning
     * s into −s mirrors the problem and adds 2s to each eigenvalue.
     */
    @ParameterizedTest
    @CsvSource({"2, 2, 12, 12", "2, 2, 20, 12", "2, -1, 20, 30", "0.5, 1.5, 30, 40", "1, 0, 60, 70", "2, 0, 300, 20"})
    void closePairsWithoutSymmetryKeepTheirOrder(double s, double m, double c, int digits) {
        Engine engine = MATCHING.withDigits(digits);
        Problem problem = SpinWeighted.of(s, m, c);
        Estimate previous = new Estimate(Scalar.of(-1e9), Scalar.ZERO);
        for (int zeros = 0; zeros < 8; zeros++) {
            double l = Math.max(s, Math.abs(m)) + zeros;
            Estimate value = engine.eigenvalue(problem, l);
            Estimate mirrored = engine.eigenvalue(SpinWeighted.of(-s, m, c), l);
            Scalar shifted = mirrored.midpoint().exact().minus(Scalar.of(2 * s));
            Promises.assertKept(new Estimate(shifted, mirrored.radius()), value, digits, problem + " l=" + l);
            assertOrdered(previous, value, problem);
            previous = value;
        }
    }

    /** The same equation, solved with and without its symmetry: the oblate pair at c = 30 differs by about 1e-22. */
    @ParameterizedTest
    @CsvSource({"12, 12", "30, 12", "30, 20", "30, 35", "60, 70"})
    void aPairIsSeparatedWithoutItsSymmetry(int c, int digits) {
        Problem symmetric = Spheroidal.of(1, -c * c);
        Equation plain = new Equation() {
            @Override
            public Description description() {
                return symmetric.equation().description();
            }

            @Override
            public RegularSingularSystem system(Values values) {
                return symmetric.equation().system(values);
            }
        };
        for (int index = 0; index < 4; index++) {
            Promises.assertKept(
                    Engine.create().withDigits(digits + 10).eigenvalue(symmetric, index),
                    MATCHING.withDigits(digits).eigenvalue(Problem.of(plain, 1, -c * c), index),
                    digits,
                    "index " + index);
        }
    }

    private static void assertOrdered(Estimate lower, Estimate higher, Problem problem) {
        assertTrue(
                lower.midpoint().compareTo(higher.midpoint()) < 0 || Promises.overlap(lower, higher),
                () -> problem + ": " + lower + " is above " + higher);
    }
}
