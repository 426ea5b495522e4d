package dev.frobenius.core.matching;

import dev.frobenius.core.local.HalfSystem;
import dev.frobenius.core.local.Panel;
import dev.frobenius.core.local.SecondSolution;
import dev.frobenius.core.precision.Budget;
import dev.frobenius.core.precision.Reading;
import dev.frobenius.number.Scalar;
import dev.frobenius.system.RegularSingularSystem;
import java.util.List;

/** Θ = det(y₀, y₂)/W and Ω = det(y₁, y₀)/W at a point near 1, where Liouville's formula gives W = det(y₁, y₂). */
public final class MatchedConnection {
    private MatchedConnection() {}

    /** Returns Θ, and Ω after it if it is wanted. */
    public static List<Reading> at(RegularSingularSystem system, boolean omega, int bits, Budget budget) {
        HalfSystem half = HalfSystem.right(system, bits);
        Outline right = new Outline(half);
        // Nearer to 1, y₁ drowns y₂ by the power δ; further away its series cancels.
        double s = omega ? right.firstLength(Math.max(1, system.delta().magnitude() / 4), 0.5) : 0.5;
        Sweep y0 = new Sweep(new Outline(HalfSystem.left(system, bits)), bits, false, budget)
                .open(0.5)
                .advance(0.5);
        y0 = new Sweep(right, bits, false, budget)
                .load(0.5, y0.vector(), y0.exponent())
                .advance(s);
        Sweep y2 = new Sweep(right, bits, false, budget).open(s).advance(s);
        Scalar point = Scalar.of(s).round(bits);
        // The wide form holds a product that leaves the range of a double.
        Scalar inverse = system.beta1()
                .vector()
                .det(system.beta2().vector())
                .roundWide(bits)
                .times(half.round(bits).wronskianFactor(point))
                .reciprocal()
                .scalb(y0.exponent());
        Scalar power = point.pow(system.delta().round(bits));
        Reading theta =
                Reading.det(y0.vector(), y2.vector(), inverse.times(power).scalb(y2.exponent()));
        if (!omega) {
            return List.of(theta);
        }
        Panel y1 = SecondSolution.at(system, s, bits, budget);
        double scale = Math.max(
                y1.log2Peak1() + y0.vector().second().log2(),
                y1.log2Peak2() + y0.vector().first().log2());
        return List.of(theta, new Reading(y1.sum().det(y0.vector()).times(inverse), scale + inverse.log2()));
    }
}
