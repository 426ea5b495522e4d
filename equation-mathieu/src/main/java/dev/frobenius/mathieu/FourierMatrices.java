package dev.frobenius.mathieu;

import dev.frobenius.equation.Formula;
import dev.frobenius.equation.TridiagonalForm;
import java.util.List;

/**
 * Mathieu's operator −d²/dx² + 2q cos 2x in Fourier series (DLMF 28.4). The potential joins the orders r and r + 2 with
 * the weight q; only the lowest order differs, where it folds back on itself.
 */
final class FourierMatrices {
    private FourierMatrices() {}

    /** Returns the matrices of a₀, a₂, … and of a₁, a₃, …. */
    static List<TridiagonalForm> cosine(Formula q) {
        return List.of(
                TridiagonalForm.of(squaredOrder(0), q.times(q).times(Formula.FIRST_ROW.plus(1))),
                TridiagonalForm.of(squaredOrder(1).plus(q.times(Formula.FIRST_ROW)), q.times(q)));
    }

    /** Returns the matrices of b₁, b₃, … and of b₂, b₄, …. */
    static List<TridiagonalForm> sine(Formula q) {
        return List.of(
                TridiagonalForm.of(squaredOrder(1).minus(q.times(Formula.FIRST_ROW)), q.times(q)),
                TridiagonalForm.of(squaredOrder(2), q.times(q)));
    }

    /** Returns a guess at aₙ (kind 0) or bₙ (kind 1), from the series for small q and for large q (DLMF 28.6, 28.8). */
    static double guess(double q, int n, int kind) {
        double root = Math.sqrt(Math.abs(q));
        // The levels of the well reach the top of the barrier at n = 4√q / π.
        if (Math.PI * n >= 4 * root || root < 1) {
            return n < 2 ? n + (n - 2 * kind) * q : n * n + q * q / (2.0 * n * n - 2);
        }
        // A negative q exchanges the kinds of odd order.
        double s = 2.0 * (n - (q < 0 && n % 2 == 1 ? 1 - kind : kind)) + 1;
        return 2 * root * (s - root) - (s * s + 1) / 8 - s * (s * s + 3) / (128 * root);
    }

    private static Formula squaredOrder(int lowest) {
        Formula order = Formula.ROW.times(2).plus(lowest);
        return order.times(order);
    }
}
