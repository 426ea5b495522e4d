package dev.frobenius.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.frobenius.equation.Problem;
import dev.frobenius.number.Scalar;
import dev.frobenius.result.ComputationException;
import dev.frobenius.result.InvalidInputException;
import dev.frobenius.system.RegularSingularSystem;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's sequence at a fixed order. */
class SequenceTest {
    private static final Engine ENGINE = Engine.create().withDigits(40);

    /** δ = 2/3. */
    private static final Gauss GAUSS = Gauss.of("1/3", "-7/5", "0.6", true);

    private static final Problem PROBLEM = OneSystem.of(GAUSS.system());

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 5, 8})
    void theErrorFallsWithThePowerReDeltaPlusNPlusOne(int n) {
        for (Gauss gauss :
                List.of(GAUSS, Gauss.of("0.3+1i", "0.9-0.5i", "1.5+1i", false), Gauss.of("1.3", "0.4", "0.7", false))) {
            assertOrder(gauss.system(), Gauss.scalar(gauss.theta()), n);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aSeriesGHasTheSameOrder(int n) {
        Scalar theta = Gauss.scalar(GAUSS.theta()).times(Scalar.HALF.round(200).exp());
        assertOrder(OneSystem.withDoublePole(GAUSS.system()), theta, n);
    }

    private static void assertOrder(RegularSingularSystem system, Scalar theta, int n) {
        // The error is above 10^(−3n − 8), and the next power of k is about n²/k of it.
        Engine engine = Engine.create().withDigits(3 * n + 12);
        int k = 100 + 60 * n;
        List<Convergence> members = engine.sequence(OneSystem.of(system), Interval.FIRST, List.of(), n, k, 2 * k);
        Scalar early = members.get(0).theta().midpoint().minus(theta);
        Scalar late = members.get(1).theta().midpoint().minus(theta);
        double power = system.delta().doubleValue() + n + 1;
        assertEquals(power, early.log2() - late.log2(), 0.02 * power);
        double ratio = system.delta().plus(n + 1L).magnitude() / power;
        assertEquals(ratio, members.get(1).estimate().magnitude() / late.magnitude(), 0.03);
    }

    @Test
    void membersUpToReDeltaPlusNAreLeftOut() {
        assertEquals(List.of(4, 5, 9), indices(ENGINE.sequence(PROBLEM, Interval.FIRST, List.of(), 3, 0, 3, 4, 5, 9)));
        assertEquals(List.of(), ENGINE.sequence(PROBLEM, Interval.FIRST, List.of(), 3, 1, 2));
    }

    /** With δ = 2 and a b = 2, the second component of p is 1 − 2/(k − 2) at order 1. */
    @Test
    void aMemberWithoutADenominatorIsLeftOut() {
        Problem problem = OneSystem.of(Gauss.of("2/3", "3", "8/3", false).system());
        assertEquals(List.of(6, 7), indices(ENGINE.sequence(problem, Interval.FIRST, List.of(), 1, 4, 5, 6, 7)));
        assertEquals(6, converge(problem, 1, "1e9").terms());
    }

    @ParameterizedTest
    @CsvSource({"0, 1e-4", "2, 1e-8", "9, 1e-25"})
    void convergeStopsAtTheFirstMemberThatObeysTheRule(int n, String stop) {
        Convergence last = converge(PROBLEM, n, stop);
        int[] terms = IntStream.rangeClosed(0, last.terms()).toArray();
        Convergence first = ENGINE.sequence(PROBLEM, Interval.FIRST, List.of(), n, terms).stream()
                .filter(member -> member.estimate().compareTo(Scalar.parse(stop)) <= 0)
                .findFirst()
                .orElseThrow();
        assertEquals(first.terms(), last.terms());
        assertEquals(1, last.estimate().over(first.estimate()).doubleValue(), 1e-6);
        assertEquals(0, last.theta().midpoint().minus(first.theta().midpoint()).magnitude(), 1e-40);
    }

    @Test
    void aStopThatIsOutOfReachIsRefused() {
        ComputationException failure = assertThrows(ComputationException.class, () -> converge(PROBLEM, 0, "1e-30"));
        assertTrue(failure.getMessage().contains("raise the order"), failure::getMessage);
    }

    @ParameterizedTest
    @CsvSource({"-1, 1e-3, order=-1", "1001, 1e-3, order=1001", "2, 0, stop=0", "2, -1, stop=-1", "2, 1+1i, stop=1+"})
    void aBadOrderOrStopIsNamed(int n, String stop, String named) {
        InvalidInputException refusal = assertThrows(InvalidInputException.class, () -> converge(PROBLEM, n, stop));
        assertTrue(refusal.getMessage().startsWith(named), refusal::getMessage);
    }

    @Test
    void termsMustRiseWithinTheLimit() {
        for (int[] terms : new int[][] {{9, 8}, {9, 9}, {-1}, {Integer.MAX_VALUE}}) {
            assertThrows(
                    InvalidInputException.class, () -> ENGINE.sequence(PROBLEM, Interval.FIRST, List.of(), 1, terms));
        }
    }

    private static Convergence converge(Problem problem, int n, String stop) {
        return ENGINE.converge(problem, Interval.FIRST, List.of(), n, Scalar.parse(stop));
    }

    private static List<Integer> indices(List<Convergence> members) {
        return members.stream().map(Convergence::terms).toList();
    }
}
