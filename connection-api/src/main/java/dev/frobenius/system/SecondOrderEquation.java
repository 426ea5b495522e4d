package dev.frobenius.system;

import dev.frobenius.number.Matrix2;
import dev.frobenius.number.Scalar;
import dev.frobenius.number.Vector2;
import dev.frobenius.result.InvalidInputException;
import java.util.ArrayList;
import java.util.List;

/**
 * The equation w″ + (κ + Σ (1 − ν<sub>j</sub>)/(z − z<sub>j</sub>)) w′ + N(z)/Π(z − z<sub>j</sub>) w = 0 with a
 * polynomial N. Its exponents at z<sub>j</sub> are 0 and ν<sub>j</sub>.
 *
 * @param points the singular points, at least two and all distinct
 * @param kappa κ
 * @param numerator the coefficients of N, from the constant term up
 */
public record SecondOrderEquation(List<Point> points, Scalar kappa, List<Scalar> numerator) {
    /** Copies both lists. */
    public SecondOrderEquation {
        points = List.copyOf(points);
        numerator = List.copyOf(numerator);
    }

    /**
     * A singular point, and the behaviour wanted there.
     *
     * @param position z<sub>j</sub>
     * @param nu the exponent ν<sub>j</sub>
     * @param raised true for the solution with exponent ν<sub>j</sub>, false for the one with exponent 0
     */
    public record Point(Scalar position, Scalar nu, boolean raised) {}

    /**
     * Returns the system for y = (scale · dw/dt, w) on the segment between two of the points, where t runs from 0 to 1
     * along it.
     *
     * <p>Each residue has the rows (ν − 1, e) and (0, 0). Its eigenvector is (e/(1 − ν), 1) for the exponent 0 of w,
     * and (ν, 0) for the exponent ν, or (1, 0) if ν = 0.
     *
     * @param from the index in {@link #points()} of the point at t = 0
     * @param to the index of the point at t = 1
     * @param scale any nonzero number; it only fixes the normalisation of Θ and Ω
     * @throws InvalidInputException if ν = 1 where the eigenvector for the exponent 0 is needed
     */
    public RegularSingularSystem system(int from, int to, Scalar scale) {
        Point start = points.get(from);
        Point end = points.get(to);
        Scalar length = end.position().minus(start.position());
        Scalar factor = scale.times(length).negate();
        List<RegularPart.Pole> poles = new ArrayList<>();
        for (int j = 0; j < points.size(); j++) {
            if (j != from && j != to) {
                Scalar position = points.get(j).position().minus(start.position());
                poles.add(new RegularPart.Pole(position.over(length), residue(j, factor)));
            }
        }
        Matrix2 a = residue(from, factor);
        Matrix2 b = residue(to, factor);
        return new RegularSingularSystem(
                a,
                b,
                new RegularPart.Rational(polynomial(start.position(), length, scale), poles),
                exponent(start, a, start.raised()),
                exponent(end, b, !end.raised()),
                exponent(end, b, end.raised()));
    }

    private Matrix2 residue(int j, Scalar factor) {
        Scalar z = points.get(j).position();
        Scalar e = Scalar.ZERO;
        for (int k = numerator.size() - 1; k >= 0; k--) {
            e = e.times(z).plus(numerator.get(k));
        }
        for (int i = 0; i < points.size(); i++) {
            if (i != j) {
                e = e.over(z.minus(points.get(i).position()));
            }
        }
        return new Matrix2(points.get(j).nu().minus(1), e.times(factor), Scalar.ZERO, Scalar.ZERO);
    }

    /** The polynomial part of the system, which holds the quotient of N by Π(z − z_j) as a polynomial in t. */
    private List<Matrix2> polynomial(Scalar origin, Scalar length, Scalar scale) {
        List<Scalar> quotient = new ArrayList<>(numerator);
        for (Point point : points) {
            divide(quotient, point.position());
        }
        Scalar factor = scale.times(length.square()).negate();
        List<Matrix2> polynomial = new ArrayList<>();
        polynomial.add(new Matrix2(
                kappa.times(length).negate(), divide(quotient, origin).times(factor), scale.reciprocal(), Scalar.ZERO));
        while (!quotient.isEmpty()) {
            factor = factor.times(length);
            polynomial.add(new Matrix2(Scalar.ZERO, divide(quotient, origin).times(factor), Scalar.ZERO, Scalar.ZERO));
        }
        return polynomial;
    }

    /** Replaces a polynomial with its quotient by z − root, and returns the remainder. */
    private static Scalar divide(List<Scalar> polynomial, Scalar root) {
        for (int k = polynomial.size() - 2; k >= 0; k--) {
            polynomial.set(k, polynomial.get(k).plus(polynomial.get(k + 1).times(root)));
        }
        return polynomial.isEmpty() ? Scalar.ZERO : polynomial.remove(0);
    }

    private static Exponent exponent(Point point, Matrix2 residue, boolean raised) {
        if (raised) {
            return new Exponent(residue.a11(), new Vector2(point.nu().isZero() ? Scalar.ONE : point.nu(), Scalar.ZERO));
        }
        if (residue.a11().isZero()) {
            throw new InvalidInputException("the system has equal exponents at z = " + point.position()
                    + ", where nu = 1, and no solution with exponent 0; choose another nu");
        }
        return new Exponent(
                Scalar.ZERO, new Vector2(residue.a12().over(residue.a11()).negate(), Scalar.ONE));
    }
}
