package dev.frobenius.core.plane;

import dev.frobenius.core.matching.Parity;
import dev.frobenius.core.precision.Accuracy;
import dev.frobenius.core.spectrum.Family;
import dev.frobenius.core.spectrum.NearestLabel;
import dev.frobenius.core.spectrum.Newton;
import dev.frobenius.number.Matrix2;
import dev.frobenius.number.Scalar;
import dev.frobenius.result.ComputationException;
import dev.frobenius.result.Estimate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the pair of unknowns (x, y) next to a start.
 *
 * <p>Each condition holds along curves x(y), and a pair is a crossing of two such curves. Newton's method runs on the
 * difference of the curves and not on the determinants, whose exponential factors would mislead it. A step is halved
 * until both curves are where their tangents point. If the start is not plainly on one curve of each condition, the
 * crossings of the nearest few compete.
 */
final class Crossing {
    /** A start is plainly on a curve within 2 to this power of the gap to the next one. */
    private static final int PLAIN = -4;

    /** Searches for curves of each condition around a start that is not. */
    private static final int CURVES = 3;

    /** The most crossings that are then tried. */
    private static final int CANDIDATES = 4;

    /** Within 2 to this power of their reach, curves are close enough for Newton's method on the determinants. */
    private static final int CLOSE = -7;

    private static final int MAX_STEPS = 100;

    private final Family family;
    private final List<Scalar> start;
    private final Accuracy accuracy;
    private final Tally tally;

    private record Pair(Curve first, Curve second, Scalar change) {
        static Optional<Pair> of(Curve first, Curve second) {
            return first.crossing(second).map(change -> new Pair(first, second, change));
        }

        List<Scalar> point() {
            return List.of(first.after(change), Points.move(first.y(), change));
        }

        boolean isClose() {
            double apart = first.zero().centre().minus(second.zero().centre()).log2();
            double reach =
                    Math.min(first.zero().reach().log2(), second.zero().reach().log2());
            return apart < reach + CLOSE;
        }
    }

    Crossing(Family family, List<Scalar> start, Accuracy accuracy, Tally tally) {
        this.family = family;
        this.start = start;
        this.accuracy = accuracy;
        this.tally = tally;
    }

    List<Estimate> solve() {
        List<Neighbourhood> around = List.of(neighbourhood(0), neighbourhood(1));
        boolean plain = around.stream().allMatch(Crossing::isPlain);
        List<Curve> seconds = curves(around.get(1), plain);
        List<Pair> pairs = new ArrayList<>();
        for (Curve first : curves(around.get(0), plain)) {
            seconds.forEach(second -> Pair.of(first, second).ifPresent(pairs::add));
        }
        Comparator<Pair> nearer = Comparator.comparingDouble(this::log2Distance);
        pairs.sort(nearer);
        Optional<Pair> best = Optional.empty();
        for (Pair pair : pairs.subList(0, Math.min(CANDIDATES, pairs.size()))) {
            // Curves bend, so a crossing of tangents that is up to twice as far may still win.
            if (best.isEmpty() || log2Distance(pair) < log2Distance(best.get()) + 1) {
                best = Stream.concat(best.stream(), approach(pair).stream()).min(nearer);
            }
        }
        return refine(best.orElseThrow(() -> failure("the two conditions did not come to hold together")));
    }

    private Neighbourhood neighbourhood(int condition) {
        Neighbourhood around = new Neighbourhood(determinant(condition, start.get(1)), start.get(0), accuracy);
        around.search(start.get(0));
        return around;
    }

    private static boolean isPlain(Neighbourhood around) {
        Zero zero = around.zeros().get(0);
        return around.distance(zero).log2() < zero.cluster().gap().log2() + PLAIN;
    }

    private List<Curve> curves(Neighbourhood around, boolean plain) {
        for (int i = 1; i < CURVES && !plain; i++) {
            around.search(start.get(0));
        }
        return around.zeros().stream()
                .map(zero -> Curve.through(zero, start.get(1)))
                .toList();
    }

    private Optional<Pair> approach(Pair from) {
        Pair pair = from;
        Scalar step = pair.change;
        for (int i = 0; i < MAX_STEPS; i++) {
            if (pair.isClose()) {
                return Optional.of(pair);
            }
            Optional<Curve> first = advance(0, pair.first, step);
            Optional<Curve> second = first.isPresent() ? advance(1, pair.second, step) : first;
            Optional<Pair> next = second.flatMap(curve -> Pair.of(first.orElseThrow(), curve));
            if (next.isEmpty()) {
                step = step.scalb(-1);
            } else {
                pair = next.get();
                double excess = pair.change.log2() - step.log2() - 1;
                step = excess > 0 ? pair.change.times(Points.length(-excess)) : pair.change;
            }
        }
        return Optional.empty();
    }

    private Optional<Curve> advance(int condition, Curve curve, Scalar step) {
        Scalar y = Points.move(curve.y(), step);
        Scalar x = curve.after(step);
        Determinant f = determinant(condition, y);
        f.focus(x, curve.zero().bits());
        return curve.zero().again(f, x).map(zero -> Curve.through(new Zero(f, zero, Optional.empty()), y));
    }

    private List<Estimate> refine(Pair pair) {
        Curve a = Curve.through(new Zero(pair.first.f(), pair.first.zero(), Optional.empty()), pair.first.y());
        Curve b = Curve.through(new Zero(pair.second.f(), pair.second.zero(), Optional.empty()), pair.second.y());
        Scalar reachA = a.zero().reach();
        Scalar reachB = b.zero().reach();
        Scalar factorA = a.zero().slope().times(reachA).reciprocal();
        Scalar factorB = b.zero().slope().times(reachB).reciprocal();
        Matrix2 inverse = new Matrix2(
                        b.slope().times(reachA).negate(), a.slope().times(reachB), reachA.negate(), reachB)
                .times(a.slope().minus(b.slope()).reciprocal());
        Newton.Conditions both =
                (x, bits) -> List.of(Zero.scaled(a.f().at(x, bits), factorA), Zero.scaled(b.f().at(x, bits), factorB));
        int bits = Math.max(
                Math.max(a.zero().bits(), a.f().leastBits()), Math.max(b.zero().bits(), b.f().leastBits()));
        return new Newton(both, inverse, bits)
                        .from(pair.point(), accuracy)
                        .orElseThrow(() -> failure("two pairs nearly coincide, or the two conditions are dependent"))
                        .stream()
                        .map(estimate -> Zero.tidy(estimate, accuracy))
                        .toList();
    }

    private Determinant determinant(int condition, Scalar y) {
        return new Determinant(family, condition, Parity.NONE, List.of(y), tally);
    }

    private double log2Distance(Pair pair) {
        return NearestLabel.distance(pair.point(), start).log2();
    }

    private ComputationException failure(String reason) {
        return new ComputationException("no pair of eigenvalues was found near (" + Points.text(start.get(0)) + ", "
                + Points.text(start.get(1)) + "): " + reason + "; give closer start values");
    }
}
