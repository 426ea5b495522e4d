package dev.frobenius.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.frobenius.engine.Convergence;
import dev.frobenius.engine.Engine;
import dev.frobenius.engine.Interval;
import dev.frobenius.equation.Problem;
import dev.frobenius.lame.Ellipsoidal;
import dev.frobenius.number.Scalar;
import dev.frobenius.spheroidal.Spheroidal;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two convergence tables of Schmid's paper. */
class ConvergenceTablesTest {
    @ParameterizedTest
    @CsvSource({"0, 1928002", "1, 8133", "2, 2562", "3, 396", "4, 284", "5, 98"})
    void spheroidal(int order, int terms) {
        assertRow(Spheroidal.of(0, 4), List.of(Scalar.parse("1.5")), order, "1e-12", terms, 0.3498526048260259);
    }

    /** Order 0 takes 14510976 terms, which is too long for every build. */
    @ParameterizedTest
    @CsvSource({"1, 28599", "2, 1839", "3, 358", "4, 222", "5, 154"})
    void ellipsoidal(int order, int terms) {
        Problem problem = Ellipsoidal.of(Scalar.parse("1.6"), Scalar.of(4), 1, 0, 0);
        assertRow(problem, List.of(Scalar.parse("3.2"), Scalar.of(-5)), order, "1e-10", terms, -0.2628360091631676);
    }

    /** The solution is a constant times its end-point powers, so every member is exactly zero. */
    @ParameterizedTest
    @CsvSource({"0, 0, 3", "1, 2, 0"})
    void aSequenceOfZerosStopsAtOnce(int mu, int lambda, int order) {
        Convergence row = Engine.create()
                .converge(
                        Spheroidal.of(mu, 0), Interval.FIRST, List.of(Scalar.of(lambda)), order, Scalar.parse("1e-12"));
        assertEquals(mu + order + 2, row.terms());
        Promises.assertKept(Scalar.ZERO, row.theta(), 12, "theta");
    }

    private static void assertRow(
            Problem problem, List<Scalar> unknowns, int order, String stop, int terms, double theta) {
        Convergence row = Engine.create().converge(problem, Interval.FIRST, unknowns, order, Scalar.parse(stop));
        assertEquals(terms, row.terms());
        assertTrue(row.estimate().compareTo(Scalar.parse(stop)) <= 0, row::toString);
        // The paper's estimate is asymptotically the error.
        assertEquals(1, Math.abs(row.theta().value() - theta) / row.estimate().doubleValue(), 0.2, row::toString);
    }
}
