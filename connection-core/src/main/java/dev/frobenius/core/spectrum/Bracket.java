package dev.frobenius.core.spectrum;

import dev.frobenius.core.precision.Logs;
import dev.frobenius.number.Scalar;
import org.jspecify.annotations.Nullable;

/** An interval that certainly holds an eigenvalue. Either end may still be missing. */
final class Bracket {
    private @Nullable Scalar low;
    private @Nullable Scalar high;

    /** Notes that x lies below the eigenvalue (side −1) or above it (side 1). */
    void note(Scalar x, int side) {
        if (side < 0 && isAboveLow(x)) {
            low = x;
        } else if (side > 0 && isBelowHigh(x)) {
            high = x;
        }
    }

    boolean contains(Scalar x) {
        return isAboveLow(x) && isBelowHigh(x);
    }

    private boolean isAboveLow(Scalar x) {
        return low == null || x.minus(low).signum() > 0;
    }

    private boolean isBelowHigh(Scalar x) {
        return high == null || x.minus(high).signum() < 0;
    }

    double log2Width() {
        return low == null || high == null
                ? Double.POSITIVE_INFINITY
                : high.minus(low).log2();
    }

    /** Returns the middle, or a point that is the stride beyond the only end. */
    Scalar split(double stride, int bits) {
        if (low != null && high != null) {
            return low.round(bits).plus(high).scalb(-1);
        }
        if (low != null) {
            return low.plus(Scalar.approximate(stride));
        }
        return high != null ? high.minus(Scalar.approximate(stride)) : Scalar.approximate(stride);
    }

    /**
     * Returns the point that halves the bracket on a logarithmic scale of distance from a point outside it.
     *
     * @param log2Least the least distance of interest
     */
    Scalar splitFrom(Scalar point, double log2Least, int bits) {
        if (low == null || high == null || contains(point)) {
            return split(1, bits);
        }
        boolean below = isBelowHigh(point);
        double nearest = point.minus(below ? low : high).log2();
        double farthest = point.minus(below ? high : low).log2();
        if (farthest - Math.max(nearest, log2Least) < 2) {
            return split(1, bits);
        }
        Scalar distance = Logs.power(nearest < log2Least - 1 ? log2Least : (nearest + farthest) / 2);
        return point.round(bits).plus(below ? distance : distance.negate());
    }
}
