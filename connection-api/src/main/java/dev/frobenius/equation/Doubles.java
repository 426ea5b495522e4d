package dev.frobenius.equation;

import dev.frobenius.number.Scalar;
import dev.frobenius.result.InvalidInputException;
import java.util.List;

/** Turns a caller's doubles into exact numbers. */
final class Doubles {
    private Doubles() {}

    static List<Scalar> exact(double... values) {
        Scalar[] exact = new Scalar[values.length];
        for (int i = 0; i < exact.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw new InvalidInputException(values[i] + " is not allowed: every value must be a finite number");
            }
            exact[i] = Scalar.of(values[i]);
        }
        return List.of(exact);
    }
}
