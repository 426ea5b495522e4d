package dev.frobenius.acceptance;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.frobenius.engine.Engine;
import dev.frobenius.engine.Method;
import dev.frobenius.equation.Mode;
import dev.frobenius.equation.Problem;
import dev.frobenius.heun.GeneralizedHeun;
import dev.frobenius.heun.GeneralizedHeun.Exponent;
import dev.frobenius.number.Scalar;
import dev.frobenius.result.ComputationException;
import dev.frobenius.result.Estimate;
import dev.frobenius.result.InvalidInputException;
import dev.frobenius.spheroidal.Spheroidal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The eigenvalue, or the pair, next to a start value. */
class StartValuesTest {
    private static final Engine ENGINE = Engine.create();

    /** The tables hold random starts, and the nearest of all eigenvalues of the operator's banded matrices. */
    @ParameterizedTest
    @ValueSource(strings = {"spheroidal", "mathieu", "spin-weighted"})
    void aStartGivesTheNearestEigenvalue(String system) {
        for (ReferenceRow row : ReferenceRow.read("eigen." + system + ".nearest")) {
            String unknown = row.equation().description().unknowns().get(0).name();
            for (Engine engine : List.of(ENGINE, ENGINE.withMethod(Method.MATCHING), ENGINE.withDigits(35))) {
                Estimate result =
                        engine.eigenvalues(row.problem(), row.mode()).values().get(0);
                row.assertKept(unknown, result, engine.digits());
            }
        }
    }

    /** At γ² = 0 the eigenvalues are (μ + k)(μ + k + 1). With a large μ, the determinant falls along their whole row. */
    @ParameterizedTest
    @CsvSource({
        "0, 8.999, 2", "0, 9.001, 3", "0, -1e6, 0", "0, 11+1000i, 3",
        "1+1i, 1+3i, 0", "1+1i, -300, 0", "14+0.01i, 238+1i, 1", "14+0.01i, 463, 7"
    })
    void aStartGivesTheNearestOfLegendres(String order, String start, int index) {
        Scalar mu = Scalar.parse(order);
        Scalar expected = mu.plus(index).times(mu.plus(index + 1));
        for (int digits : new int[] {3, 12, 200}) {
            Engine engine = ENGINE.withMethod(Method.MATCHING).withDigits(digits);
            Promises.assertKept(
                    expected,
                    near(engine, Spheroidal.of(mu, Scalar.ZERO), start).get(0),
                    digits,
                    start);
        }
    }

    /** Lamé's polynomials of degree 1 have μ = −3/2 and λ² − (1 + c) λ + 3c/4 = 0, for any c. */
    @ParameterizedTest
    @CsvSource({"2, 0.7", "2, 2.3", "2+1i, 0.7", "2+1i, 2.3+0.9i", "-2, 0.8", "0.5+0.5i, 1.2+0.3i"})
    void aStartGivesLamesPair(String position, String start) {
        Scalar c = Scalar.parse(position);
        Scalar mean = c.plus(1).scalb(-1);
        Scalar root = mean.square().minus(c.times(3).over(4)).round(1000).sqrt();
        Scalar lambda = mean.plus(Scalar.parse(start).minus(mean).over(root).signum() > 0 ? root : root.negate());
        Exponent half = Exponent.zero(0.5);
        Problem problem = GeneralizedHeun.of(c, Scalar.ZERO, Scalar.ZERO, half, half, half);
        for (int digits : new int[] {12, 150}) {
            List<Estimate> pair = near(ENGINE.withDigits(digits), problem, start, "-1.4");
            Promises.assertKept(new Estimate(lambda, Scalar.parse("1e-290")), pair.get(0), digits, "lambda");
            Promises.assertKept(Scalar.ratio(-3, 2), pair.get(1), digits, "mu");
        }
    }

    @Test
    void aStartGivesThePairOfAConstant() {
        Exponent half = Exponent.zero(0.5);
        Problem problem = GeneralizedHeun.of(Scalar.parse("2+1i"), Scalar.ZERO, Scalar.ZERO, half, half, half);
        for (String start : List.of("0", "0.1")) {
            near(ENGINE, problem, start, start).forEach(value -> Promises.assertKept(Scalar.ZERO, value, 12, start));
        }
    }

    /**
     * Labels give all the pairs of a real problem. An imaginary part of 1e-30 in γ leaves them in place, but makes the
     * problem complex. Pairs form a skew lattice, so the nearest often lies on neither condition's nearest curve.
     */
    @Test
    void aStartGivesTheNearestPair() {
        for (int i = 0; i < 40; i++) {
            Draws draws = new Draws(811L + i);
            Scalar c = Scalar.of(1 + draws.size(0.02, 30));
            Scalar gamma = Scalar.of(draws.signed(0.1, 300));
            Exponent raised = Exponent.raised(draws.size(0.1, 0.9));
            Exponent zero = Exponent.zero(draws.size(0.1, 0.9));
            Problem real = GeneralizedHeun.of(c, gamma, Scalar.HALF, raised, zero, zero);
            Problem complex =
                    GeneralizedHeun.of(c, gamma.plus(Scalar.parse("1e-30i")), Scalar.HALF, raised, zero, zero);
            int n = draws.count(8);
            List<Estimate> pair = ENGINE.eigenvalues(real, Mode.labelled(n, draws.below(n + 1)))
                    .values();
            double step = 0.4 * gap(real, pair, n + 3);
            double angle = draws.size(1, 1 + 2 * Math.PI);
            Mode start = Mode.near(
                    pair.get(0).value() + step * Math.cos(angle), pair.get(1).value() + step * Math.sin(angle));
            for (Problem problem : List.of(real, complex)) {
                List<Estimate> found = ENGINE.eigenvalues(problem, start).values();
                Promises.assertKept(pair.get(0), found.get(0), 12, "lambda of " + problem);
                Promises.assertKept(pair.get(1), found.get(1), 12, "mu of " + problem);
            }
        }
    }

    /** Each start is a pair of a real problem, and every parameter then moves into the plane. */
    @Test
    void trueErrorsOfPairsStayWithinReportedOnes() {
        for (int i = 0; i < Integer.getInteger("complexCases", 60) / 6; i++) {
            Draws draws = new Draws(977L + i);
            Scalar c = Scalar.of(1 + draws.size(0.2, 10));
            Scalar gamma = Scalar.of(draws.signed(0.1, 100));
            Exponent half = Exponent.zero(0.5);
            int n = draws.count(15);
            Problem real = GeneralizedHeun.of(c, gamma, Scalar.ZERO, half, half, half);
            Mode start = new Mode.Near(ENGINE.eigenvalues(real, Mode.labelled(n, draws.below(n + 1))).values().stream()
                    .map(Estimate::midpoint)
                    .toList());
            Exponent moved = new Exponent(draws.complex(0.01, 0.3).plus(Scalar.HALF), false);
            Problem problem = GeneralizedHeun.of(
                    c.plus(draws.complex(0.01, 0.1)),
                    gamma.plus(draws.complex(0.1, 5)),
                    draws.complex(0.1, 1),
                    moved,
                    moved,
                    moved);
            List<Estimate> pair = ENGINE.eigenvalues(problem, start).values();
            List<Estimate> reference =
                    ENGINE.withDigits(40).eigenvalues(problem, start).values();
            Promises.assertKept(reference.get(0), pair.get(0), 12, "lambda of case " + i);
            Promises.assertKept(reference.get(1), pair.get(1), 12, "mu of case " + i);
        }
    }

    @Test
    void aComplexPairNeedsStartValues() {
        Exponent half = Exponent.zero(0.5);
        Problem problem = GeneralizedHeun.of(Scalar.of(2), Scalar.I, Scalar.ZERO, half, half, half);
        String message = assertThrows(
                        InvalidInputException.class, () -> ENGINE.eigenvalues(problem, Mode.labelled(1, 0)))
                .getMessage();
        assertTrue(message.contains("give a start value"), message);
    }

    @Test
    void aHopelessStartReachesTheLimitOfTheSearch() {
        Problem problem = Spheroidal.of(Scalar.ZERO, Scalar.parse("4+1i"));
        String message = assertThrows(ComputationException.class, () -> near(ENGINE, problem, "-1e9"))
                .getMessage();
        assertTrue(message.contains("work limit") && message.contains("give a closer start value"), message);
    }

    /** Returns the distance from a pair to the next one of degree up to n. */
    private static double gap(Problem problem, List<Estimate> pair, int degree) {
        List<Double> distances = new ArrayList<>();
        for (int n = 0; n <= degree; n++) {
            for (int m = 0; m <= n; m++) {
                List<Estimate> other =
                        ENGINE.eigenvalues(problem, Mode.labelled(n, m)).values();
                distances.add(Math.hypot(
                        other.get(0).value() - pair.get(0).value(),
                        other.get(1).value() - pair.get(1).value()));
            }
        }
        distances.sort(Comparator.naturalOrder());
        return distances.get(1);
    }

    private static List<Estimate> near(Engine engine, Problem problem, String... start) {
        List<Scalar> values = List.of(start).stream().map(Scalar::parse).toList();
        return engine.eigenvalues(problem, new Mode.Near(values)).values();
    }
}
