package dev.frobenius.testkit;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.frobenius.equation.Chart;
import dev.frobenius.equation.Continuation;
import dev.frobenius.equation.Equation;
import dev.frobenius.equation.Problem;
import dev.frobenius.equation.Values;
import dev.frobenius.number.Matrix2;
import dev.frobenius.number.Scalar;
import dev.frobenius.number.Vector2;
import dev.frobenius.system.Exponent;
import dev.frobenius.system.RegularPart;
import dev.frobenius.system.RegularSingularSystem;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ConformanceTest {
    private static final Matrix2 CORNER = new Matrix2(Scalar.ZERO, Scalar.ONE, Scalar.ZERO, Scalar.ZERO);

    /** Double-double and the engine's guard bits. */
    private static final int BITS_FOR_TWELVE_DIGITS = Scalar.DOUBLE_DOUBLE_BITS + 64;

    private static Stream<DynamicTest> suite(Equation equation) {
        return Conformance.of(Problem.of(equation, 0.75)).labelled(3).tests();
    }

    private static void assertCaught(Equation equation, String check, String message) {
        DynamicTest test = suite(equation)
                .filter(each -> each.getDisplayName().endsWith(check))
                .findFirst()
                .orElseThrow();
        String actual = assertThrows(AssertionError.class, test.getExecutable()).getMessage();
        assertTrue(actual.contains(message), actual);
    }

    private static Equation changed(BiFunction<RegularSingularSystem, Values, RegularSingularSystem> change) {
        return new Jacobi() {
            @Override
            public RegularSingularSystem system(Values values) {
                return change.apply(super.system(values), values);
            }
        };
    }

    private static Equation withBeta2(Exponent beta2) {
        return changed((s, values) -> new RegularSingularSystem(s.a(), s.b(), s.g(), s.alpha0(), s.beta1(), beta2));
    }

    /** Adds 1/(3 − z) to the upper right entry. At 1 that is Σ ratio^k (1 − z)^k / 2, and the right ratio is −1/2. */
    private static Equation withSeries(Scalar ratio) {
        return changed((s, values) -> {
            Matrix2 constant = ((RegularPart.Rational) s.g()).polynomial().get(0);
            RegularPart g = new RegularPart.Series(
                    geometric(constant, Scalar.ratio(1, 3), Scalar.ratio(1, 3)),
                    geometric(constant, Scalar.HALF, ratio),
                    3);
            return new RegularSingularSystem(s.a(), s.b(), g, s.alpha0(), s.beta1(), s.beta2());
        });
    }

    private static IntFunction<Matrix2> geometric(Matrix2 constant, Scalar first, Scalar ratio) {
        return k -> CORNER.times(first.times(ratio.pow(k))).plus(k == 0 ? constant : Matrix2.ZERO);
    }

    @TestFactory
    Stream<DynamicTest> passesARightSystem() {
        return suite(new Jacobi());
    }

    @TestFactory
    Stream<DynamicTest> passesARightSystemWhoseGIsASeries() {
        return Conformance.of(Problem.of(withSeries(Scalar.HALF.negate()), 0.75))
                .at(2.5)
                .tests();
    }

    @Test
    void catchesAWrongOrZeroEigenvector() {
        for (Vector2 vector : List.of(new Vector2(Scalar.ONE, Scalar.ONE), Vector2.ZERO)) {
            assertCaught(withBeta2(new Exponent(Scalar.ZERO, vector)), "eigenvectors are right", "beta2 and b2");
        }
    }

    @Test
    void catchesAWrongExponent() {
        Exponent wrong = new Exponent(Scalar.HALF, new Vector2(Scalar.ONE, Scalar.ZERO));
        assertCaught(withBeta2(wrong), "eigenvectors are right", "beta2 and b2");
    }

    @Test
    void catchesAnExponentThatMovesWithTheUnknown() {
        Equation moving = changed((s, values) -> s.timesPowers(values.get(Jacobi.LAMBDA), Scalar.ZERO));
        assertCaught(moving, "eigenvectors are right", "must not depend on the unknown lambda");
    }

    @Test
    void catchesASeriesInZMinusOneWhereOneMinusZIsMeant() {
        assertCaught(withSeries(Scalar.HALF), "describe one function", "but that in 1 - z gives");
    }

    @Test
    void catchesADetourThroughADouble() {
        Equation deaf = changed((s, values) -> new Jacobi()
                .system(values.with(Jacobi.A, Scalar.of(values.get(Jacobi.A).doubleValue()))));
        assertCaught(deaf, "keeps the working precision", "loses digits of a");
        Equation rounded = changed((s, values) -> s.timesPowers(Scalar.approximate(0.1), Scalar.ZERO));
        assertCaught(rounded, "keeps the working precision", "of 53");
    }

    @Test
    void catchesASystemThatChangesWithThePrecision() {
        Equation shifty = changed((s, values) -> values.pi().bits() > BITS_FOR_TWELVE_DIGITS
                ? new Jacobi().system(values.with(Jacobi.A, values.get(Jacobi.A).plus(1)))
                : s);
        assertCaught(shifty, "precisions agree", "digits disagree");
    }

    @Test
    void catchesASymmetryThatIsNotThere() {
        Equation mistaken = new Jacobi() {
            @Override
            public boolean isSymmetric(Values values) {
                return true;
            }
        };
        assertCaught(mistaken, "a zero of theta", "check isSymmetric");
    }

    @Test
    void catchesAChartThatHidesZeros() {
        Chart half = new Chart.Mapped(
                Scalar.ZERO,
                Scalar.HALF,
                x -> new Chart.Place(x, Scalar.ONE.minus(x), Scalar.ONE, Scalar.ONE, Scalar.ZERO));
        Equation mistaken = new Jacobi() {
            @Override
            public Chart chart(Values values) {
                return half;
            }
        };
        assertCaught(mistaken, "count zeros", "expected: <[3]> but was: <[2]>");
    }

    @Test
    void catchesAContinuationFromAnotherMode() {
        Equation mistaken = new Jacobi() {
            @Override
            public Optional<Continuation> continuation() {
                return Optional.of(new Continuation(A, values -> values.get(N)));
            }
        };
        assertCaught(mistaken, "starts at the eigenvalue", "disagree");
    }
}
