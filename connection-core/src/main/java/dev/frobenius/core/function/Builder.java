package dev.frobenius.core.function;

import dev.frobenius.core.local.Assumptions;
import dev.frobenius.core.local.Systems;
import dev.frobenius.core.matching.Meeting;
import dev.frobenius.core.matching.Parity;
import dev.frobenius.core.precision.Accuracy;
import dev.frobenius.core.precision.Budget;
import dev.frobenius.core.spectrum.Root;
import dev.frobenius.equation.Chart;
import dev.frobenius.equation.Equation;
import dev.frobenius.equation.Norm;
import dev.frobenius.equation.Parameter;
import dev.frobenius.equation.Values;
import dev.frobenius.number.Scalar;
import dev.frobenius.system.RegularSingularSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Builds the curve of one mode at any working precision.
 *
 * @param equation the equation
 * @param values the exact parameters, and the labels if the mode has them
 * @param norm the norm
 * @param solver finds the mode's eigenvalues to an accuracy
 * @param unnamed whether the mode has only a start value, which picks one of an even and an odd twin only at a precision
 *     that separates their eigenvalues
 */
public record Builder(Equation equation, Values values, Norm norm, Function<Accuracy, Root> solver, boolean unnamed) {
    /** With an error beyond 2 to this power, a solution may have left its way, and errors no longer scale. */
    private static final double TRUSTED = -10;

    /** The eigenvalues have this many bits more than the curve. */
    private static final int SPARE_BITS = 4;

    private static final double DIGITS_A_BIT = Math.log10(2);

    /**
     * A curve, and the points at which its spans were joined.
     *
     * @param curve nothing if the precision was too low
     * @param meetings one for each span, or none if the precision was too low to choose them
     */
    record Attempt(Optional<Curve> curve, List<Double> meetings) {}

    /** Builds the curve. Without meetings, it chooses them. */
    Attempt build(int bits, List<Double> given) {
        Budget budget = new Budget();
        Root root = solver.apply(new Accuracy((int) Math.ceil((bits + SPARE_BITS) * DIGITS_A_BIT)));
        Values all = withUnknowns(root, bits);
        Chart chart = equation.chart(values.exact(bits + Systems.GUARD_BITS));
        int count = chart instanceof Chart.Linear linear ? linear.points().size() - 1 : 1;
        List<Span> spans = new ArrayList<>();
        List<Double> meetings = new ArrayList<>(given);
        for (int i = 0; i < count; i++) {
            RegularSingularSystem system = Systems.exact(i == 0 ? equation::system : equation::secondSystem, all, bits);
            Assumptions.check(system);
            Parity parity = i == 0 ? root.parity() : Parity.NONE;
            if (Assumptions.leastBits(system) > bits) {
                return new Attempt(Optional.empty(), List.of());
            }
            if (given.isEmpty()) {
                if (unnamed && parity != Parity.NONE && !standsAlone(system, bits, budget)) {
                    return new Attempt(Optional.empty(), List.of());
                }
                meetings.add(Meeting.best(system, parity, bits, budget).z());
            }
            spans.add(Span.of(system, parity, meetings.get(i), bits, budget));
            if (!(spans.get(i).log2Error() < TRUSTED)) {
                return new Attempt(Optional.empty(), List.of());
            }
        }
        Curve curve = CurveShape.normalise(
                Curve.of(equation.variable(), chart, spans, bits), norm, all.exact(bits), root.zeros(), budget);
        return new Attempt(Optional.of(curve), meetings);
    }

    /** Without help from its parity, a mode can be followed only if no other eigenvalue is within the rounding. */
    private static boolean standsAlone(RegularSingularSystem system, int bits, Budget budget) {
        double meeting = Meeting.best(system, Parity.NONE, bits, budget).z();
        return Span.of(system, Parity.NONE, meeting, bits, budget).log2Error() < TRUSTED;
    }

    /**
     * Adds the eigenvalues, each moved by a little more than its error. The effect of that error then shrinks with the
     * rounding unit, so that two precisions reveal it even if the lower one has met the eigenvalue exactly.
     */
    private Values withUnknowns(Root root, int bits) {
        Values all = values;
        List<Parameter> unknowns = equation.description().unknowns();
        for (int i = 0; i < unknowns.size(); i++) {
            Scalar value = root.values().get(i).midpoint().exact();
            Scalar nudge = Scalar.ONE.scalb((long) Math.max(0, value.log2()) - bits - 2);
            all = all.with(unknowns.get(i), value.plus(nudge));
        }
        return all;
    }
}
