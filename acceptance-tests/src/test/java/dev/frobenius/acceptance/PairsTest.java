package dev.frobenius.acceptance;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.frobenius.engine.Connection;
import dev.frobenius.engine.Engine;
import dev.frobenius.engine.Interval;
import dev.frobenius.equation.Mode;
import dev.frobenius.equation.Problem;
import dev.frobenius.heun.GeneralizedHeun;
import dev.frobenius.lame.Ellipsoidal;
import dev.frobenius.number.Scalar;
import dev.frobenius.result.ComputationException;
import dev.frobenius.result.Estimate;
import dev.frobenius.result.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Eigenvalue pairs of the equations with two intervals. */
class PairsTest {
    private static final Engine ENGINE = Engine.create();

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void withoutGammaMuIsLames(int exponents) {
        int rho = exponents & 1;
        int sigma = (exponents >> 1) & 1;
        int tau = exponents >> 2;
        Problem problem = Ellipsoidal.of(Scalar.ratio(12, 7), Scalar.ZERO, rho, sigma, tau);
        for (int n = 0; n <= 30; n++) {
            long l = 2L * n + rho + sigma + tau;
            for (int m = 0; m <= n; m++) {
                Promises.assertKept(
                        Scalar.ratio(-l * (l + 1), 4), pair(problem, n, m).get(1), 12, "n=" + n + " m=" + m);
            }
        }
    }

    @Test
    void heunsEquationContainsTheEllipsoidalOne() {
        Draws draws = new Draws(4);
        for (int i = 0; i < 40; i++) {
            double c = 1 + draws.size(1e-3, 999);
            double gamma = draws.signed(1e-2, 1e3);
            Problem ellipsoidal = Ellipsoidal.of(c, gamma, i & 1, (i >> 1) & 1, (i >> 2) & 1);
            Problem heun = GeneralizedHeun.of(c, gamma, 0, half(i), half(i >> 1), half(i >> 2));
            int n = draws.count(30);
            int m = draws.below(n + 1);
            for (int j = 0; j < 2; j++) {
                Promises.assertKept(
                        pair(ellipsoidal, n, m).get(j), pair(heun, n, m).get(j), 12, heun.toString());
            }
            List<Scalar> at = List.of(Scalar.of(draws.signed(1, 50)), Scalar.of(draws.signed(1, 50)));
            for (Interval interval : Interval.values()) {
                Connection expected = ENGINE.connection(ellipsoidal, interval, at);
                Connection actual = ENGINE.connection(heun, interval, at);
                Promises.assertKept(expected.theta(), actual.theta(), 12, heun.toString());
                Promises.assertKept(expected.omega(), actual.omega(), 12, heun.toString());
            }
        }
    }

    private static GeneralizedHeun.Exponent half(int selector) {
        return new GeneralizedHeun.Exponent(Scalar.HALF, selector % 2 == 1);
    }

    /** More zeros in (0, 1) and fewer in (1, c) take a larger λ + μ, the numerator at the point that they share. */
    @ParameterizedTest
    @CsvSource({"1.6, 4, 200", "1.001, 1e4, 200", "1000, -1e4, 200", "2, 1e4, 12", "2, -1e4, 12"})
    void allPairsOfOneDegreeAreDistinctAndOrdered(double c, double gamma, int n) {
        Problem problem = Ellipsoidal.of(c, gamma, 0, 1, 0);
        double previous = Double.NEGATIVE_INFINITY;
        for (int m = 0; m <= n; m++) {
            List<Estimate> pair = pair(problem, n, m);
            double sum = pair.get(0).value() + pair.get(1).value();
            double error = pair.get(0).error() + pair.get(1).error() + Math.ulp(sum);
            assertTrue(sum - error > previous, "m=" + m + " is not above m=" + (m - 1));
            previous = sum + error;
        }
    }

    /** z → c − z exchanges the intervals when c = 2, and maps λ + μz + γz² to −(λ + 2μ + 4γ) + (μ + 4γ) z − γz². */
    @ParameterizedTest
    @ValueSource(ints = {10, 1000, 10_000})
    void mirroredProblemsHaveMirroredPairs(int gamma) {
        for (int n = 0; n <= 8; n++) {
            for (int m = 0; m <= n; m++) {
                Estimate mu = pair(Ellipsoidal.of(2, gamma, 1, 0, 0), n, m).get(1);
                Estimate mirrored =
                        pair(Ellipsoidal.of(2, -gamma, 0, 0, 1), n, n - m).get(1);
                Estimate expected = new Estimate(mu.midpoint().exact().plus(4L * gamma), mu.radius());
                Promises.assertKept(expected, mirrored, 12, "n=" + n + " m=" + m);
            }
        }
    }

    /** With ν₀ = 1 − ε, the modes n = 1 are linear: μ = −1 − ε, and λ² − (3ε + 3/2) λ + 2ε(1 + ε) = 0. */
    @ParameterizedTest
    @ValueSource(strings = {"1e-3", "1e-9", "1e-14", "1e-20"})
    void anExponentAtTheEdgeOfTheLabelsRange(String distance) {
        Scalar eps = Scalar.parse(distance).exact(300);
        GeneralizedHeun.Exponent edge = new GeneralizedHeun.Exponent(Scalar.ONE.minus(eps), false);
        Problem problem = GeneralizedHeun.of(2, 0, 0, edge, half(0), half(0));
        Scalar mean = eps.times(6).plus(3).over(4);
        Scalar root = mean.square().minus(eps.times(eps.plus(1)).times(2)).sqrt();
        for (int m = 0; m <= 1; m++) {
            List<Estimate> pair = pair(problem, 1, m);
            Promises.assertKept(mean.plus(root.times(2L * m - 1)), pair.get(0), 12, "lambda");
            Promises.assertKept(eps.plus(1).negate(), pair.get(1), 12, "mu");
        }
    }

    /** With ν₀ = 1, the function w = z has λ = (1 + c)/2 and μ = −1. */
    @ParameterizedTest
    @ValueSource(strings = {"2", "-1", "1i", "0.3+0.5i"})
    void theExponentOneAtZeroServesEveryC(String position) {
        Scalar c = Scalar.parse(position);
        Problem problem =
                GeneralizedHeun.of(c, Scalar.ZERO, Scalar.ZERO, GeneralizedHeun.Exponent.raised(1), half(0), half(0));
        Scalar lambda = c.plus(1).over(2);
        Mode near = new Mode.Near(List.of(lambda.plus(Scalar.of(0.01)), Scalar.of(-1.01)));
        List<Estimate> pair = ENGINE.eigenvalues(problem, near).values();
        Promises.assertKept(lambda, pair.get(0), 12, "lambda");
        Promises.assertKept(Scalar.of(-1), pair.get(1), 12, "mu");
    }

    /** The values come from Taylor steps in gmpy2 at 900 bits. */
    @ParameterizedTest
    @CsvSource({
        "0.5+1e-10i, -46.0290821755638446330059911+144.775142737889035706382128395i",
        "0.5+1e-15i, -46.0290821715977232357561155666+144.775142772485779727389826325i"
    })
    void cMayLieJustAboveTheMiddleOfTheInterval(String c, String theta) {
        Promises.assertKept(Scalar.parse(theta), thetaAt(c), 12, "theta");
    }

    @Test
    void aPoleTooCloseToStepPastIsNamed() {
        ComputationException failure = assertThrows(ComputationException.class, () -> thetaAt("0.75+1e-30i"));
        assertTrue(failure.getMessage().contains("within 1e-15 of the interval"), failure.getMessage());
    }

    private static Estimate thetaAt(String c) {
        Problem problem = Ellipsoidal.of(Scalar.parse(c), Scalar.ONE, 0, 0, 0);
        return ENGINE.theta(problem, Interval.FIRST, List.of(Scalar.of(2), Scalar.of(-1)));
    }

    @Test
    void aPairTakesFewEvaluations() {
        int[] evaluations = ReferenceRow.read("eigen.ellipsoidal.real").stream()
                .mapToInt(row -> ENGINE.eigenvalues(row.problem(), row.mode()).evaluations())
                .sorted()
                .toArray();
        assertTrue(evaluations[evaluations.length / 2] <= 15, Arrays.toString(evaluations));
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, 0.5, 0.5, 1, 0, 'lies on [0, 1]'",
        "2, 0.5, 0, 1, 0, equal exponents",
        "2, 3, 0.5, 1, 0, resonant",
        "2, 0.5, 0.5, 1, 2, m <= n",
        "2, 1.5, 0.5, 1, 0, start value",
        "-2, 0.5, 0.5, 1, 0, start value"
    })
    void aProblemWithoutMeaningSaysWhy(double c, double nu0, double nu1, int n, int m, String reason) {
        InvalidInputException refusal = assertThrows(
                InvalidInputException.class,
                () -> pair(
                        GeneralizedHeun.of(
                                c,
                                1,
                                0,
                                GeneralizedHeun.Exponent.zero(nu0),
                                GeneralizedHeun.Exponent.zero(nu1),
                                half(0)),
                        n,
                        m));
        assertTrue(refusal.getMessage().contains(reason), refusal.getMessage());
    }

    private static List<Estimate> pair(Problem problem, int n, int m) {
        return ENGINE.eigenvalues(problem, Mode.labelled(n, m)).values();
    }
}
