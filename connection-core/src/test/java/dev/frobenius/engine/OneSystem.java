package dev.frobenius.engine;

import dev.frobenius.equation.Description;
import dev.frobenius.equation.Equation;
import dev.frobenius.equation.Problem;
import dev.frobenius.equation.Values;
import dev.frobenius.number.Matrix2;
import dev.frobenius.number.Scalar;
import dev.frobenius.system.RegularPart;
import dev.frobenius.system.RegularSingularSystem;
import java.util.List;
import java.util.function.IntFunction;

/** An equation without parameters or unknowns, to put a single system to every call of the engine. */
record OneSystem(RegularSingularSystem system) implements Equation {
    private static final Description DESCRIPTION =
            new Description("one-system", "a single system", "", List.of(), List.of(), List.of());

    static Problem of(RegularSingularSystem system) {
        return Problem.of(new OneSystem(system), List.of());
    }

    /** Returns the system whose solutions are those of one with a constant G, times exp ∫₀ᶻ φ. */
    static RegularSingularSystem timesExp(
            RegularSingularSystem system, IntFunction<Scalar> atZero, IntFunction<Scalar> atOne, double radius) {
        Matrix2 constant = ((RegularPart.Rational) system.g()).polynomial().get(0);
        return with(
                system,
                new RegularPart.Series(
                        k -> (k == 0 ? constant : Matrix2.ZERO).shift(atZero.apply(k)),
                        k -> (k == 0 ? constant : Matrix2.ZERO).shift(atOne.apply(k)),
                        radius));
    }

    /** As {@link #timesExp}, with φ = 1/(2 − z)², whose integral up to 1 is 1/2. */
    static RegularSingularSystem withDoublePole(RegularSingularSystem system) {
        return timesExp(system, k -> Scalar.of(k + 1L).scalb(-k - 2L), k -> Scalar.of(k % 2 == 0 ? k + 1 : -k - 1), 2);
    }

    static RegularSingularSystem with(RegularSingularSystem system, RegularPart g) {
        return new RegularSingularSystem(system.a(), system.b(), g, system.alpha0(), system.beta1(), system.beta2());
    }

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public RegularSingularSystem system(Values values) {
        return system;
    }
}
