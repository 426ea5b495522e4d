package dev.frobenius.core.plane;

import dev.frobenius.core.precision.Accuracy;
import dev.frobenius.number.Scalar;
import dev.frobenius.result.ComputationException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The zeros of one determinant around a point, found one after the other with the known ones divided out. */
final class Neighbourhood {
    /** The most searches. Each either brings the circle closer or removes a zero from it. */
    private static final int MAX_SEARCHES = 40;

    /** A circle passes a known zero at this part of its gap, where the error of its position does no harm. */
    private static final int MARGIN = 16;

    private final Determinant f;
    private final Scalar point;
    private final Accuracy accuracy;
    private final List<Zero> zeros = new ArrayList<>();

    Neighbourhood(Determinant f, Scalar point, Accuracy accuracy) {
        this.f = f;
        this.point = point;
        this.accuracy = accuracy;
    }

    /** Returns the zeros that are known, the nearest first. */
    List<Zero> zeros() {
        return List.copyOf(zeros);
    }

    /** Finds one more zero, or a pair, downhill from a seed. */
    void search(Scalar seed) {
        Cluster cluster = Descent.from(rest(), seed, Descent.firstRadius(seed));
        if (!zeros.isEmpty()) {
            Scalar radius = cluster.disc().radius();
            for (Zero zero : zeros) {
                Scalar room = Points.rough(
                                zero.position().minus(cluster.centre()).abs())
                        .over(Cluster.RADII);
                radius = room.compareTo(radius) < 0 && !room.isZero() ? room : radius;
            }
            cluster = Descent.from(f, Points.move(cluster.centre(), cluster.split()), radius);
        }
        for (Zero zero : Zero.all(f, cluster, accuracy)) {
            if (isNew(zero)) {
                zeros.add(zero);
            }
        }
        zeros.sort(Comparator.comparing(this::distance));
    }

    private boolean isNew(Zero zero) {
        double blur = zero.split().map(Split::half).orElse(zero.cluster().gap()).log2() - 3;
        return zeros.stream()
                .noneMatch(known -> known.position().minus(zero.position()).log2() < blur);
    }

    /** Searches until no unknown zero is nearer than a known one, or else than the given distance. */
    void complete(Optional<Scalar> within) {
        for (int i = 0; i < MAX_SEARCHES; i++) {
            Scalar radius = zeros.isEmpty() ? within.orElseThrow() : enclosing(zeros.get(0));
            Optional<Scalar> seed = new Circle(rest(), point, radius).zeroInside();
            if (seed.isEmpty()) {
                return;
            }
            search(seed.get());
        }
        throw new ComputationException("too many eigenvalues are about equally far from " + Points.text(point)
                + " to tell which is next to it; give a closer start value");
    }

    /** Returns the radius of a circle about the point that holds a zero. */
    Scalar enclosing(Zero zero) {
        return Points.rough(distance(zero)).plus(zero.cluster().gap().over(MARGIN));
    }

    Scalar distance(Zero zero) {
        return zero.position().minus(point).abs();
    }

    private Determinant rest() {
        return f.without(zeros.stream().map(Zero::position).toList());
    }
}
