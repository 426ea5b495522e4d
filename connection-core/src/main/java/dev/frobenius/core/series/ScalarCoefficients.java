package dev.frobenius.core.series;

import dev.frobenius.core.local.Recurrence;
import dev.frobenius.core.precision.Budget;
import dev.frobenius.number.Scalar;
import dev.frobenius.number.Vector2;
import java.util.ArrayList;
import java.util.List;

/** The coefficients at any precision, real or complex: the form that the primitive twins are held to. */
final class ScalarCoefficients implements Coefficients {
    /** Operations that a summand of p<sub>k</sub> costs. */
    static final int OPERATIONS = 6;

    private final Recurrence left;
    private final Recurrence right;
    private final Scalar delta;
    private final int bits;
    private final Budget budget;

    /** The d̃<sub>ℓ</sub> so far. */
    private final List<Sum> tilde = new ArrayList<>();

    private final Peak peak1 = new Peak();
    private final Peak peak2 = new Peak();
    private Vector2 d = Vector2.ZERO;
    private int index;

    ScalarCoefficients(Ends ends, int bits, Budget budget) {
        this.bits = bits;
        this.budget = budget;
        delta = ends.delta();
        left = new Recurrence(ends.left(), 0, 1, ends.left().start(), bits, budget);
        right = new Recurrence(ends.right(), 0, 1, ends.right().start(), bits, budget);
        add(ends.left().start());
        tilde.add(Sum.of(ends.right().start()));
    }

    private void add(Vector2 u) {
        d = d.plus(u);
        peak1.add(u.first());
        peak2.add(u.second());
    }

    @Override
    public Sum d(int k) {
        for (; index < k; index++) {
            add(left.next());
        }
        return new Sum(d, peak1.log2(), peak2.log2());
    }

    @Override
    public Sum p(int k, int n) {
        while (tilde.size() <= n) {
            tilde.add(Sum.of(right.next()));
        }
        budget.spend(OPERATIONS * (n + 1.0), bits);
        // By Horner's rule, in which no product of the weights can underflow.
        Sum p = tilde.get(n);
        for (int m = n - 1; m >= 0; m--) {
            Scalar weight = delta.plus(m).over(delta.plus((long) m - k));
            double size = weight.log2();
            Sum term = tilde.get(m);
            p = new Sum(
                    term.value().plus(p.value().times(weight)),
                    Math.max(term.log2Peak1(), size + p.log2Peak1()),
                    Math.max(term.log2Peak2(), size + p.log2Peak2()));
        }
        return p;
    }

    /** The largest of some moduli, which takes a logarithm only for those beyond the range of a double. */
    private static final class Peak {
        private double largest;
        private double log2 = Double.NEGATIVE_INFINITY;

        void add(Scalar x) {
            double size = x.magnitude();
            if (!(size < largest)) {
                largest = Math.min(size, Double.MAX_VALUE);
                log2 = Math.max(log2, x.log2());
            }
        }

        double log2() {
            return log2;
        }
    }
}
