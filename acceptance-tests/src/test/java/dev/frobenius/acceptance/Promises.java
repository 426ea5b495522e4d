package dev.frobenius.acceptance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.frobenius.number.Scalar;
import dev.frobenius.result.Estimate;

/** Assertions on results and their errors. */
final class Promises {
    private Promises() {}

    /** Asserts that a result has its digits, and agrees with an exact number within its error. */
    static void assertKept(Scalar expected, Estimate result, int digits, String what) {
        assertKept(new Estimate(expected, Scalar.ZERO), result, digits, what);
    }

    /** Asserts that a result has its digits, and agrees with another within their errors. */
    static void assertKept(Estimate expected, Estimate result, int digits, String what) {
        Scalar allowed =
                Scalar.of(10).pow(-digits).times(scale(result.midpoint())).scalb(-1);
        assertTrue(result.radius().compareTo(allowed) <= 0, () -> what + ": " + result + " lacks its digits");
        assertTrue(overlap(expected, result), () -> what + ": " + result + " is not " + expected);
    }

    static boolean overlap(Estimate a, Estimate b) {
        return distance(a, b).compareTo(a.radius().exact().plus(b.radius().exact())) <= 0;
    }

    static Scalar distance(Estimate a, Estimate b) {
        return a.midpoint().exact().minus(b.midpoint().exact()).abs();
    }

    static Scalar scale(Scalar value) {
        return value.log2() > 0 ? value.abs().exact() : Scalar.ONE;
    }
}
