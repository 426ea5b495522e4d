package dev.frobenius.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.frobenius.number.Matrix2;
import dev.frobenius.number.Scalar;
import dev.frobenius.number.Vector2;
import dev.frobenius.result.ComputationException;
import dev.frobenius.result.InvalidInputException;
import dev.frobenius.system.Exponent;
import dev.frobenius.system.RegularPart;
import dev.frobenius.system.RegularSingularSystem;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A system that breaks an assumption is refused with its name, and long work stops when it is interrupted. */
class RefusalsTest {
    private static final RegularSingularSystem GOOD =
            Gauss.of("1/3", "-7/5", "0.6", true).system();
    private static final Exponent ASKEW = new Exponent(Scalar.ZERO, new Vector2(Scalar.ONE, Scalar.ONE));

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "SERIES", "MATCHING"})
    void eachAssumptionIsNamed(Method method) {
        assertRefused(method, exponents(ASKEW, GOOD.beta1(), GOOD.beta2()), "a0 = (1, 1) is not an eigenvector of A");
        assertRefused(method, exponents(GOOD.alpha0(), ASKEW, GOOD.beta2()), "b1 = (1, 1) is not an eigenvector of B");
        assertRefused(method, exponents(GOOD.alpha0(), GOOD.beta1(), ASKEW), "b2 = (1, 1) is not an eigenvector of B");
        Exponent zero = new Exponent(Scalar.ZERO, Vector2.ZERO);
        assertRefused(method, exponents(zero, GOOD.beta1(), GOOD.beta2()), "a0 = (0, 0) is not an eigenvector");
        assertRefused(method, exponents(GOOD.alpha0(), GOOD.beta2(), GOOD.beta2()), "exponents at z = 1 are equal");
        assertRefused(method, Gauss.of("0.3", "0.4", "-2", false).system(), "alpha0 is resonant");
        assertRefused(method, Gauss.of("0.3", "0.4", "3.7", false).system(), "beta2 is resonant");
        for (String position : List.of("0", "0.25", "1")) {
            assertRefused(method, withPole(position), "none on [0, 1]");
        }
        RegularPart narrow = new RegularPart.Series(k -> Matrix2.ZERO, k -> Matrix2.ZERO, 1);
        assertRefused(method, OneSystem.with(GOOD, narrow), "radius 1.0; it must exceed 1");
    }

    @Test
    void theSeriesLeavesToMatchingWhatTheTheoremExcludes() {
        assertOnlyMatches(Gauss.of("0.3", "0.4", "3.2", false).system(), "Re delta > -1");
        assertOnlyMatches(Gauss.of("0.3", "0.4", "2.7+1i", false).system(), "Re delta > -1");
        for (String position : List.of("-0.5", "-1", "0.6+0.8i")) {
            assertOnlyMatches(withPole(position), "no pole in the closed unit disk");
        }
    }

    @Test
    void aPoleTooCloseToTheUnitCircleEndsTheSeriesAtOnce() {
        Engine engine = Engine.create().withMethod(Method.SERIES);
        ComputationException failure =
                assertThrows(ComputationException.class, () -> engine.connection(withPole("-1.000000001")));
        assertTrue(failure.getMessage().contains("matching"), failure::getMessage);
    }

    @Test
    void theSpectralMethodHasNoTheta() {
        assertRefused(Method.SPECTRAL, GOOD, "only eigenvalues");
    }

    @ParameterizedTest
    @EnumSource(names = {"SERIES", "MATCHING"})
    void anInterruptedThreadGetsNoResult(Method method) {
        Engine engine = Engine.create().withMethod(method);
        Thread.currentThread().interrupt();
        try {
            ComputationException failure = assertThrows(ComputationException.class, () -> engine.connection(GOOD));
            assertEquals("interrupted", failure.getMessage());
        } finally {
            assertTrue(Thread.interrupted(), "the flag stays set");
        }
    }

    @Test
    void aLongSequenceStopsWhenInterrupted() throws InterruptedException {
        FutureTask<List<Convergence>> task = new FutureTask<>(() ->
                Engine.create().withDigits(100).sequence(OneSystem.of(GOOD), Interval.FIRST, List.of(), 1, 50_000_000));
        Thread thread = new Thread(task);
        thread.start();
        thread.join(100);
        thread.interrupt();
        ExecutionException failure = assertThrows(ExecutionException.class, () -> task.get(1, TimeUnit.MINUTES));
        assertEquals(
                "interrupted",
                assertInstanceOf(ComputationException.class, failure.getCause()).getMessage());
    }

    private static RegularSingularSystem exponents(Exponent alpha0, Exponent beta1, Exponent beta2) {
        return new RegularSingularSystem(GOOD.a(), GOOD.b(), GOOD.g(), alpha0, beta1, beta2);
    }

    private static RegularSingularSystem withPole(String position) {
        RegularPart.Pole pole = new RegularPart.Pole(Scalar.parse(position), Matrix2.ZERO.shift(Scalar.HALF));
        return OneSystem.with(GOOD, new RegularPart.Rational(List.of(), List.of(pole)));
    }

    private static void assertOnlyMatches(RegularSingularSystem system, String assumption) {
        assertRefused(Method.SERIES, system, assumption);
        assertRefused(Method.SERIES, system, "matching");
        Connection connection = Engine.create().connection(system);
        assertEquals(Method.MATCHING, connection.method());
        assertEquals(
                connection.theta().complexValue().abs(),
                Engine.create().theta(OneSystem.of(system)).complexValue().abs(),
                1e-11);
    }

    private static void assertRefused(Method method, RegularSingularSystem system, String part) {
        Engine engine = Engine.create().withMethod(method);
        InvalidInputException refusal = assertThrows(InvalidInputException.class, () -> engine.connection(system));
        assertTrue(refusal.getMessage().contains(part), refusal::getMessage);
    }
}
