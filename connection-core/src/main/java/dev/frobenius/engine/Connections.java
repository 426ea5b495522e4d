package dev.frobenius.engine;

import dev.frobenius.core.local.Assumptions;
import dev.frobenius.core.local.Systems;
import dev.frobenius.core.matching.MatchedConnection;
import dev.frobenius.core.precision.Accuracy;
import dev.frobenius.core.precision.Budget;
import dev.frobenius.core.precision.Ladder;
import dev.frobenius.equation.Equation;
import dev.frobenius.equation.Problem;
import dev.frobenius.equation.Values;
import dev.frobenius.number.Scalar;
import dev.frobenius.result.ComputationException;
import dev.frobenius.result.Estimate;
import dev.frobenius.system.RegularSingularSystem;
import java.util.List;
import java.util.function.IntFunction;

/** Chooses the method for the connection coefficients of one system. */
final class Connections {
    private final IntFunction<RegularSingularSystem> systems;
    private final RegularSingularSystem system;
    private final Budget budget = new Budget();

    Connections(Problem problem, Interval interval, List<Scalar> unknowns) {
        this(systems(problem, interval, unknowns));
    }

    /** Takes the system as a function of the precision to which it must be right. */
    Connections(IntFunction<RegularSingularSystem> systems) {
        this.systems = systems;
        system = systems.apply(Scalar.DOUBLE_BITS);
        Assumptions.check(system);
    }

    private static IntFunction<RegularSingularSystem> systems(
            Problem problem, Interval interval, List<Scalar> unknowns) {
        Equation equation = problem.equation();
        Values values = problem.parameters().withChecked(equation.description().unknowns(), unknowns);
        return bits ->
                Systems.exact(interval == Interval.FIRST ? equation::system : equation::secondSystem, values, bits);
    }

    Estimate theta(Method method, Accuracy accuracy) {
        return matched(false, accuracy).get(0);
    }

    Connection both(Method method, Accuracy accuracy) {
        List<Estimate> both = matched(true, accuracy);
        return new Connection(both.get(0), both.get(1), Method.MATCHING);
    }

    Convergence converge(int order, Scalar stop, Accuracy accuracy) {
        throw new ComputationException("the series method is not written yet");
    }

    List<Convergence> sequence(int order, int[] terms, Accuracy accuracy) {
        throw new ComputationException("the series method is not written yet");
    }

    private List<Estimate> matched(boolean omega, Accuracy accuracy) {
        return Ladder.climb(
                accuracy,
                Assumptions.leastBits(system),
                bits -> MatchedConnection.at(
                        bits == Scalar.DOUBLE_BITS ? system : systems.apply(bits), omega, bits, budget));
    }
}
