package dev.frobenius.core.local;

import dev.frobenius.core.precision.Budget;
import dev.frobenius.number.Matrix2;
import dev.frobenius.number.Scalar;
import dev.frobenius.number.Vector2;
import java.util.ArrayList;
import java.util.List;

/**
 * The Taylor series Y(s + h t) = Σ Y<sub>k</sub> t<sup>k</sup> of a solution, complete for |t| ≤ 1.
 *
 * @param terms the Y<sub>k</sub>
 * @param sum the solution at t = 1
 * @param log2Peak1 the size of the largest first component among the terms
 * @param log2Peak2 the same for the second components
 */
public record Panel(List<Vector2> terms, Vector2 sum, double log2Peak1, double log2Peak2) {
    /** Operations that a term costs for each pole and coefficient. */
    static final int OPERATIONS = 8;

    /** Expands the solution that belongs to the system's end, from s = 0. The system has been rounded to the bits. */
    public static Panel first(HalfSystem half, double h, int bits, Budget budget) {
        return of(half, 0, h, half.start(), bits, budget);
    }

    /** Expands the solution that has the given value at s. */
    public static Panel of(HalfSystem half, double s, double h, Vector2 value, int bits, Budget budget) {
        Convolution convolution =
                new Convolution(half, Scalar.of(s).round(bits), Scalar.of(h).round(bits));
        Scalar gap = half.gap();
        Matrix2 r = half.residue();
        Matrix2 adjugate =
                new Matrix2(r.a22().negate(), r.a12(), r.a21(), r.a11().negate());
        Decay decay = new Decay(bits, convolution.memory(), s == 0 ? gap.doubleValue() : 0);
        List<Vector2> terms = new ArrayList<>(List.of(value));
        Vector2 term = value;
        Vector2 sum = value;
        for (long k = 1; !decay.ends(term); k++) {
            Vector2 product = convolution.next(term);
            term = new Vector2(product.first().over(k), product.second().over(k));
            if (s == 0) {
                // (k − R)⁻¹ = (k + adj(−R))/(k (k − gap)), because R is singular.
                Scalar divisor = Scalar.of(k).minus(gap).round(bits);
                term = adjugate.shift(Scalar.of(k)).times(term).times(divisor.reciprocal());
            }
            terms.add(term);
            sum = sum.plus(term);
            budget.spend(OPERATIONS * convolution.memory(), bits);
        }
        return new Panel(terms, sum, decay.peak1(), decay.peak2());
    }
}
