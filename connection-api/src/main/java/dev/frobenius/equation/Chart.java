package dev.frobenius.equation;

import dev.frobenius.number.Scalar;
import java.util.List;
import java.util.function.Function;

/** How the variable x of an eigenfunction maps to the z of its system. */
public sealed interface Chart {
    /** Returns the left end of the interval of x; for a {@link Mapped} chart, of the part worth showing. */
    Scalar from();

    /** Returns the right end of that interval. */
    Scalar to();

    /**
     * x is linear in z, and the function is the second component of the solution.
     *
     * <p>With the points (p, q), z runs from 0 at p to 1 at q. With (p, q, r) the second system also runs, from 0 at r
     * to 1 at q, and the two parts are joined so that the function is |x − q|<sup>e</sup> times an analytic one.
     *
     * @param points the singular points in x: real and increasing
     */
    record Linear(List<Scalar> points) implements Chart {
        /** Copies the list and checks its length. */
        public Linear {
            points = List.copyOf(points);
            if (points.size() != 2 && points.size() != 3) {
                throw new IllegalArgumentException("a linear chart has two or three points, not " + points.size());
            }
        }

        @Override
        public Scalar from() {
            return points.get(0);
        }

        @Override
        public Scalar to() {
            return points.get(points.size() - 1);
        }
    }

    /**
     * Any real x is allowed, and the function is factor(x) times the second component at z(x). That component must be
     * analytic on [0, 1].
     *
     * @param from the left end of the part worth showing, such as one period
     * @param to its right end
     * @param locate maps x, given at the working precision, to its place
     */
    record Mapped(Scalar from, Scalar to, Function<Scalar, Place> locate) implements Chart {}

    /**
     * Where a value of x lies.
     *
     * @param z z(x), in [0, 1]
     * @param complement 1 − z(x), computed without cancellation
     * @param slope dz/dx
     * @param factor what multiplies the solution
     * @param factorSlope the factor's derivative by x
     */
    record Place(Scalar z, Scalar complement, Scalar slope, Scalar factor, Scalar factorSlope) {}
}
