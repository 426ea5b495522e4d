package dev.frobenius.core.spectrum;

import dev.frobenius.core.matching.Meeting;
import dev.frobenius.core.matching.Parity;
import dev.frobenius.core.precision.Accuracy;
import dev.frobenius.core.precision.Budget;
import dev.frobenius.equation.Equation;
import dev.frobenius.equation.Values;
import dev.frobenius.result.Estimate;
import dev.frobenius.result.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The eigenvalues that labels name, by the matching method. */
public final class Labels {
    private Labels() {}

    /**
     * Returns the eigenvalues of a mode, or nothing if the problem is not real.
     *
     * @param values the exact parameters and labels
     */
    public static Optional<Root> solve(Equation equation, Values values, Accuracy accuracy, Budget budget) {
        List<Integer> zeros = equation.zeros(values);
        Family family = new Family(equation, values, budget);
        if (zeros.size() != family.size() || zeros.get(0) < 0 || zeros.get(zeros.size() - 1) < 0) {
            throw new InvalidInputException(equation.description().id() + " gives " + zeros
                    + " as numbers of zeros, but must give one for each unknown, none negative");
        }
        boolean symmetric = family.size() == 1 && equation.isSymmetric(values);
        return real(family, zeros, symmetric, accuracy);
    }

    /** Returns the mode with the given numbers of zeros, or nothing if the family is not real. */
    static Optional<Root> real(Family family, List<Integer> zeros, boolean symmetric, Accuracy accuracy) {
        List<Wkb> approximations = new ArrayList<>();
        for (int i = 0; i < zeros.size(); i++) {
            Wkb wkb = new Wkb(family, i, zeros.get(i), symmetric);
            if (!wkb.isReal()) {
                return Optional.empty();
            }
            wkb.requireOscillationTheory();
            approximations.add(wkb);
        }
        Wkb wkb = approximations.get(0);
        Parity parity = Parity.of(symmetric, zeros.get(0));
        OptionalInt count = OptionalInt.of(zeros.get(0));
        if (zeros.size() == 2) {
            PairSearch search = new PairSearch(family, zeros, wkb, approximations.get(1));
            return Optional.of(new Root(search.solve(accuracy), parity, count, search.evaluations()));
        }
        double start = wkb.solve(0, Wkb.TOLERANCE);
        Meeting meeting = wkb.meeting(start, 0);
        double slope = wkb.slope(0, start, 0) / (symmetric ? 2 : 1);
        Rehearsal rehearsal = wkb.rehearse(start, slope, parity, meeting, family.budget());
        Condition condition = new Condition(family, 0, zeros.get(0), parity, meeting);
        Estimate value = new LabelSearch(condition, slope, wkb.leastBits(), accuracy).from(rehearsal);
        return Optional.of(new Root(List.of(value), parity, count, rehearsal.shots() + condition.evaluations()));
    }
}
