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
     * What the first curve of a mode hands on to those of higher precision.
     *
     * @param curve that curve
     * @param meetings the point at which each span is joined
     * @param root the eigenvalues
     * @param rootBits the highest precision that they serve
     */
    record Base(Curve curve, List<Double> meetings, Root root, int rootBits) {}

    /** Builds the curve of the least precision that can follow the mode. */
    Base base() {
        int bits = Scalar.DOUBLE_BITS;
        // The precision rises with each pass, and rung() ends the loop at its limit.
        while (true) {
            Budget budget = new Budget();
            // An eigenvalue that has a close twin is dear to find at all, and more digits of it then cost little.
            int rootBits = bits > Scalar.DOUBLE_DOUBLE_BITS ? bits + Scalar.DOUBLE_DOUBLE_BITS : bits;
            Root root = solve(rootBits);
            List<Span> spans = new ArrayList<>();
            List<Double> meetings = new ArrayList<>();
            int next = bits;
            for (RegularSingularSystem system : systems(root, bits)) {
                next = Math.max(next, Assumptions.leastBits(system));
                if (next > bits) {
                    break;
                }
                Parity parity = spans.isEmpty() ? root.parity() : Parity.NONE;
                double meeting = Meeting.best(system, parity, bits, budget).z();
                Span span = Span.of(system, parity, meeting, bits, budget);
                if (!isTrusted(span) || (unnamed && parity != Parity.NONE && !standsAlone(system, bits, budget))) {
                    next = Barrier.nextBits(system, bits, budget);
                }
                meetings.add(meeting);
                spans.add(span);
            }
            if (next == bits) {
                return new Base(join(spans, root, bits, budget), meetings, root, rootBits);
            }
            bits = Accuracy.rung(next);
        }
    }

    /** Builds the curve at a higher precision, or nothing if that cannot follow the mode after all. */
    Optional<Curve> refine(Base base, int bits) {
        Budget budget = new Budget();
        Root root = bits <= base.rootBits ? base.root : solve(bits);
        List<Span> spans = new ArrayList<>();
        for (RegularSingularSystem system : systems(root, bits)) {
            Parity parity = spans.isEmpty() ? root.parity() : Parity.NONE;
            spans.add(Span.of(system, parity, base.meetings.get(spans.size()), bits, budget));
        }
        return spans.stream().allMatch(Builder::isTrusted)
                ? Optional.of(join(spans, root, bits, budget))
                : Optional.empty();
    }

    private Root solve(int bits) {
        return solver.apply(new Accuracy((int) Math.ceil((bits + SPARE_BITS) * DIGITS_A_BIT)));
    }

    private Chart chart(int bits) {
        return equation.chart(values.exact(bits + Systems.GUARD_BITS));
    }

    /** Returns the system of each interval. */
    private List<RegularSingularSystem> systems(Root root, int bits) {
        Values all = withUnknowns(root, bits);
        List<RegularSingularSystem> systems = new ArrayList<>(List.of(Systems.exact(equation::system, all, bits)));
        if (chart(bits) instanceof Chart.Linear linear && linear.points().size() > 2) {
            systems.add(Systems.exact(equation::secondSystem, all, bits));
        }
        systems.forEach(Assumptions::check);
        return systems;
    }

    private Curve join(List<Span> spans, Root root, int bits, Budget budget) {
        Curve raw = Curve.of(equation.variable(), chart(bits), spans, bits);
        return CurveShape.normalise(raw, norm, withUnknowns(root, bits).exact(bits), root.zeros(), budget);
    }

    private static boolean isTrusted(Span span) {
        return span.log2Error() < TRUSTED;
    }

    /** Without help from its parity, a mode can be followed only if no other eigenvalue is within the rounding. */
    private static boolean standsAlone(RegularSingularSystem system, int bits, Budget budget) {
        double meeting = Meeting.best(system, Parity.NONE, bits, budget).z();
        return isTrusted(Span.of(system, Parity.NONE, meeting, bits, budget));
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
