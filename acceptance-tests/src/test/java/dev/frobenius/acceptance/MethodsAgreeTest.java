package dev.frobenius.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.frobenius.engine.Connection;
import dev.frobenius.engine.Eigenvalues;
import dev.frobenius.engine.Engine;
import dev.frobenius.engine.Interval;
import dev.frobenius.engine.Method;
import dev.frobenius.equation.Mode;
import dev.frobenius.equation.Problem;
import dev.frobenius.heun.GeneralizedHeun;
import dev.frobenius.lame.Ellipsoidal;
import dev.frobenius.number.Scalar;
import dev.frobenius.result.Estimate;
import dev.frobenius.spheroidal.Spheroidal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The series and matching agree within their errors. */
class MethodsAgreeTest {
    private static final int CASES = 24;
    private static final Engine SERIES = Engine.create().withMethod(Method.SERIES);
    private static final Engine MATCHING = Engine.create().withMethod(Method.MATCHING);

    private final Draws draws = new Draws(20_240_612);

    @Test
    void onSpheroidalCoefficients() {
        for (int i = 0; i < CASES; i++) {
            Scalar mu = i % 2 == 0 ? Scalar.of(draws.count(30)) : number(i, 20);
            Problem problem = Spheroidal.of(mu.signum() < 0 ? mu.negate() : mu, number(i, 2000));
            assertAgree(problem, Interval.FIRST, List.of(number(i, 2000)), i);
        }
    }

    @ParameterizedTest
    @EnumSource
    void onEllipsoidalCoefficients(Interval interval) {
        for (int i = 0; i < CASES; i++) {
            Problem problem = Ellipsoidal.of(pole(), number(i, 30), draws.below(2), draws.below(2), draws.below(2));
            assertAgree(problem, interval, List.of(number(i, 300), number(i, 100)), i);
        }
    }

    @ParameterizedTest
    @EnumSource
    void onHeunCoefficients(Interval interval) {
        for (int i = 0; i < CASES; i++) {
            Problem problem =
                    GeneralizedHeun.of(pole(), number(i, 10), number(i, 3), exponent(i), exponent(i), exponent(i));
            assertAgree(problem, interval, List.of(number(i, 100), number(i, 30)), i);
        }
    }

    /** At such a precision a step of matching turns by a hundred radians, and its terms cancel. */
    @ParameterizedTest
    @CsvSource({"1e5, 5", "4, 1e5"})
    void onManyDigitsOfAFastOscillation(double gamma2, double lambda) {
        Problem problem = Spheroidal.of(0, gamma2);
        Estimate series = SERIES.withDigits(420).theta(problem, lambda);
        Promises.assertKept(series, MATCHING.withDigits(400).theta(problem, lambda), 400, problem.toString());
    }

    @Test
    void onAnEigenvalueToAThousandDigits() {
        assertSameMode(Spheroidal.of(0, 4), Mode.labelled(0), 1000);
    }

    @Test
    void onAnEigenvaluePair() {
        assertSameMode(Ellipsoidal.of(1.75, 3, 1, 0, 1), Mode.labelled(3, 1), 25);
    }

    /** The two lowest oblate eigenvalues agree to about 10, 14 and 40 digits here. */
    @ParameterizedTest
    @ValueSource(ints = {-200, -330, -2500})
    void onNearlyEqualEigenvalues(int gamma2) {
        assertSameMode(Spheroidal.of(0, gamma2), Mode.labelled(0), 12);
        assertSameMode(Spheroidal.of(0, gamma2), Mode.labelled(1), 12);
    }

    private static void assertSameMode(Problem problem, Mode mode, int digits) {
        Eigenvalues series = SERIES.withDigits(digits).eigenvalues(problem, mode);
        Eigenvalues matching = MATCHING.withDigits(digits + 20).eigenvalues(problem, mode);
        assertEquals(Method.SERIES, series.method());
        for (int i = 0; i < matching.values().size(); i++) {
            Promises.assertKept(matching.values().get(i), series.values().get(i), digits, problem + " " + mode);
        }
    }

    private static void assertAgree(Problem problem, Interval interval, List<Scalar> unknowns, int i) {
        int digits = i % 4 == 3 ? 30 : Engine.DEFAULT_DIGITS;
        Connection series = SERIES.withDigits(digits).connection(problem, interval, unknowns);
        Connection matching = MATCHING.withDigits(digits).connection(problem, interval, unknowns);
        String what = problem + " at " + unknowns;
        Promises.assertKept(matching.theta(), series.theta(), digits, what);
        Promises.assertKept(matching.omega(), series.omega(), digits, what);
    }

    /** Every third case is complex. */
    private Scalar number(int i, double most) {
        return i % 3 == 2 ? draws.complex(0.1, most) : Scalar.of(draws.signed(0.1, most));
    }

    /** Both c and c/(c − 1) lie outside the unit disk. */
    private Scalar pole() {
        return Scalar.of(1 + draws.size(0.1, 10));
    }

    /** Either choice has Re δ &gt; −1. */
    private GeneralizedHeun.Exponent exponent(int i) {
        Scalar delta =
                Scalar.complex(Scalar.of(draws.size(0.1, 6) - 1), number(i, 2).im());
        boolean raised = draws.below(2) == 0;
        return new GeneralizedHeun.Exponent(raised ? delta.plus(1) : Scalar.ONE.minus(delta), raised);
    }
}
