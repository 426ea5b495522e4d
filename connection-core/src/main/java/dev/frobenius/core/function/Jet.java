package dev.frobenius.core.function;

import dev.frobenius.core.precision.Reading;
import dev.frobenius.number.Scalar;
import java.util.List;
import java.util.Optional;

/**
 * A function at one point, as one working precision gives it.
 *
 * @param value its value
 * @param slope its derivative, or nothing where that is unbounded
 */
record Jet(Reading value, Optional<Reading> slope) {
    /** A zero that no rounding has touched. */
    static final Reading ZERO = Reading.of(Scalar.ZERO);

    /** Returns the jet of a multiple of the function. */
    Jet times(Scalar factor) {
        return new Jet(times(value, factor), slope.map(reading -> times(reading, factor)));
    }

    /** Returns the jet in another variable, by which the present one has the given derivative. */
    Jet chain(Scalar derivative) {
        return new Jet(value, slope.map(reading -> times(reading, derivative)));
    }

    /** Returns the jet of the product with a function that has the given value and derivative. */
    Jet product(Scalar factor, Scalar factorSlope) {
        Reading other = times(value, factorSlope);
        return new Jet(times(value, factor), slope.map(reading -> plus(times(reading, factor), other)));
    }

    /** Returns the value, and then the derivative if there is one. */
    List<Reading> readings() {
        return slope.isPresent() ? List.of(value, slope.get()) : List.of(value);
    }

    private static Reading times(Reading reading, Scalar factor) {
        return new Reading(reading.value().times(factor), reading.log2Scale() + factor.log2());
    }

    private static Reading plus(Reading a, Reading b) {
        return new Reading(a.value().plus(b.value()), Math.max(a.log2Scale(), b.log2Scale()));
    }
}
