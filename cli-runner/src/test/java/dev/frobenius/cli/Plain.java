package dev.frobenius.cli;

import dev.frobenius.equation.Description;
import dev.frobenius.equation.Equation;
import dev.frobenius.equation.Parameter;
import dev.frobenius.equation.Values;
import dev.frobenius.system.RegularSingularSystem;
import java.util.List;

/** An equation without unknowns, whose one parameter has a name that a command also uses. */
public final class Plain implements Equation {
    private static final Parameter ORDER =
            Parameter.real("order", "the k of cos k theta").example("0.3");
    private static final Description DESCRIPTION =
            new Description("plain", "a test equation without unknowns", "", List.of(ORDER), List.of(), List.of());

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public RegularSingularSystem system(Values values) {
        return Chebyshev.system(values.get(ORDER).square(), false);
    }
}
