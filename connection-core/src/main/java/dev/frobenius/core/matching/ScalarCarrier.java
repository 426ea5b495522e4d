package dev.frobenius.core.matching;

import dev.frobenius.core.local.HalfSystem;
import dev.frobenius.core.local.Panel;
import dev.frobenius.core.precision.Budget;
import dev.frobenius.core.precision.Logs;
import dev.frobenius.number.Vector2;

/** The carrier for any system at any precision. */
final class ScalarCarrier extends Carrier {
    /** The terms of a step add up to about 2 to this power times the largest of them. */
    private static final double SPREAD = 1.5;

    private final HalfSystem half;
    private final int bits;
    private final Budget budget;
    private Vector2 vector = Vector2.ZERO;

    ScalarCarrier(HalfSystem half, int bits, Budget budget) {
        this.half = half;
        this.bits = bits;
        this.budget = budget;
    }

    @Override
    boolean open(double h) {
        Panel panel = Panel.first(half, h, bits, budget);
        exponent = 0;
        take(panel.sum(), panel.log2Peak1(), panel.log2Peak2());
        double total = 0;
        for (Vector2 term : panel.terms()) {
            total += term.second().magnitude();
        }
        int leading = half.start().second().isZero() ? 1 : 0;
        return total < 2 * panel.terms().get(leading).second().magnitude();
    }

    @Override
    void load(Vector2 value) {
        take(value.round(bits), value.first().log2(), value.second().log2());
    }

    @Override
    void step(double s, double h) {
        Panel panel = Panel.of(half, s, h, vector, bits, budget);
        take(panel.sum(), panel.log2Peak1(), panel.log2Peak2());
    }

    private void take(Vector2 value, double peak1, double peak2) {
        double size = value.log2();
        long shift = Double.isFinite(size) ? (long) size : 0;
        vector = new Vector2(value.first().scalb(-shift), value.second().scalb(-shift));
        exponent += shift;
        size1 = vector.first().magnitude();
        size2 = vector.second().magnitude();
        total1 = Logs.exp(peak1 + SPREAD - shift);
        total2 = Logs.exp(peak2 + SPREAD - shift);
        sign = vector.second().signum();
    }

    @Override
    Vector2 vector() {
        return vector;
    }
}
