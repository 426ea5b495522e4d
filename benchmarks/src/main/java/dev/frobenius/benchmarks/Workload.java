package dev.frobenius.benchmarks;

import java.util.Locale;

/** Prolate modes with m, n − m and c drawn uniformly up to some bounds. */
public enum Workload {
    SMALL(2, 5, 5, 32_768),
    MEDIUM(10, 30, 50, 16_384),
    LARGE(50, 140, 200, 8192),
    HUGE(200, 1000, 2000, 4096);

    final int order;
    final int index;
    final double size;

    /** The number of cases: too many for a branch predictor to learn, and some milliseconds of a batch's work. */
    final int count;

    Workload(int order, int index, double size, int count) {
        this.order = order;
        this.index = index;
        this.size = size;
        this.count = count;
    }

    String title() {
        return name().toLowerCase(Locale.ROOT);
    }
}
