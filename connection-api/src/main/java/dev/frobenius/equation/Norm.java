package dev.frobenius.equation;

import dev.frobenius.number.Scalar;
import java.util.List;
import java.util.function.Function;

/**
 * A rule that fixes the size and sign of an eigenfunction.
 *
 * @param name the name that users give
 * @param meaning the rule in one line
 * @param factor returns the number by which the shape is to be multiplied
 * @param continuous whether a labelled mode of a complex problem takes its sign not from the factor, but by continuity
 *     along the line of {@link Equation#continuation()}
 */
public record Norm(String name, String meaning, Function<Shape, Scalar> factor, boolean continuous) {
    /** Makes a norm whose factor always fixes the sign. */
    public Norm(String name, String meaning, Function<Shape, Scalar> factor) {
        this(name, meaning, factor, false);
    }

    /** Returns the norm {@code max} for a linear chart: largest modulus 1, real and positive next to the given end. */
    public static Norm max(Shape.End positive) {
        return new Norm("max", "the largest magnitude is 1", shape -> {
            Scalar leading = shape.leading(positive);
            return leading.abs().over(leading.times(shape.largest()));
        });
    }

    /** Returns the norm {@code unit} for a linear chart: ∫ w² dx = 1, with the sign of {@link #inverseRoot}. */
    public static Norm unit(Shape.End positive) {
        return new Norm("unit", "the integral of the square, without conjugation, is 1", shape -> {
            if (!(shape.chart() instanceof Chart.Linear chart)) {
                throw new IllegalStateException("the standard unit norm needs a linear chart");
            }
            List<Scalar> points = chart.points();
            Scalar integral = Scalar.ZERO;
            for (int i = 0; i + 1 < points.size(); i++) {
                Scalar length = points.get(i + 1).minus(points.get(i));
                integral = integral.plus(shape.integral(i, Shape.Weight.ONE).times(length));
            }
            return inverseRoot(integral, shape.leading(positive));
        });
    }

    /**
     * Returns ±1/√square, with the sign that gives {@code leading} a positive real part when multiplied by it; if that
     * product is imaginary, a positive imaginary part.
     */
    public static Scalar inverseRoot(Scalar square, Scalar leading) {
        Scalar factor = square.sqrt().reciprocal();
        Scalar product = factor.times(leading);
        int sign = product.signum() == 0 ? product.im().signum() : product.signum();
        return sign < 0 ? factor.negate() : factor;
    }
}
