package dev.frobenius.system;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.frobenius.number.Matrix2;
import dev.frobenius.number.Scalar;
import dev.frobenius.number.Vector2;
import dev.frobenius.result.InvalidInputException;
import dev.frobenius.system.SecondOrderEquation.Point;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** All numbers are exact, so the identities hold without a tolerance. */
class SecondOrderEquationTest {
    private static final Scalar SCALE = Scalar.parse("-3/7");
    private static final Scalar KAPPA = Scalar.parse("2/3-i");
    private static final List<Point> POINTS =
            List.of(point("-1", "1/3", false), point("2", "0.4+i", true), point("3+i", "-2", false));
    private static final List<Scalar> NUMERATOR =
            Stream.of("1.5", "-2", "i", "4", "1/7", "3").map(Scalar::parse).toList();
    private static final SecondOrderEquation EQUATION = new SecondOrderEquation(POINTS, KAPPA, NUMERATOR);

    private static Point point(String position, String nu, boolean raised) {
        return new Point(Scalar.parse(position), Scalar.parse(nu), raised);
    }

    private static Matrix2 coefficient(RegularSingularSystem system, Scalar t) {
        Matrix2 sum = system.a()
                .times(t.reciprocal())
                .plus(system.b().times(t.minus(1).reciprocal()));
        RegularPart.Rational g = (RegularPart.Rational) system.g();
        for (int k = 0; k < g.polynomial().size(); k++) {
            sum = sum.plus(g.polynomial().get(k).times(t.pow(k)));
        }
        for (RegularPart.Pole pole : g.poles()) {
            sum = sum.plus(pole.residue().times(t.minus(pole.position()).reciprocal()));
        }
        return sum;
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 0.3", "1, 0, 5/7", "1, 2, -2+i"})
    void theSystemIsTheEquationAlongTheSegment(int from, int to, String position) {
        Scalar t = Scalar.parse(position);
        Scalar length = POINTS.get(to).position().minus(POINTS.get(from).position());
        Scalar z = POINTS.get(from).position().plus(length.times(t));
        Scalar p = KAPPA;
        Scalar q = Scalar.ZERO;
        for (int k = 0; k < NUMERATOR.size(); k++) {
            q = q.plus(NUMERATOR.get(k).times(z.pow(k)));
        }
        for (Point point : POINTS) {
            p = p.plus(Scalar.ONE.minus(point.nu()).over(z.minus(point.position())));
            q = q.over(z.minus(point.position()));
        }
        Matrix2 expected = new Matrix2(
                p.times(length).negate(),
                q.times(length.square()).times(SCALE).negate(),
                SCALE.reciprocal(),
                Scalar.ZERO);
        assertEquals(expected, coefficient(EQUATION.system(from, to, SCALE), t));
    }

    @Test
    void theExponentsAreEigenpairsOfTheResidues() {
        RegularSingularSystem system = EQUATION.system(0, 1, SCALE);
        assertEigenpair(system.a(), system.alpha0(), "0");
        assertEigenpair(system.b(), system.beta1(), "0");
        assertEigenpair(system.b(), system.beta2(), "-0.6+i");
    }

    private static void assertEigenpair(Matrix2 residue, Exponent exponent, String value) {
        assertEquals(Scalar.parse(value), exponent.value());
        assertFalse(exponent.vector().equals(Vector2.ZERO));
        assertEquals(exponent.vector().times(exponent.value()), residue.times(exponent.vector()));
    }

    @Test
    void refusesEqualExponents() {
        List<Point> points = List.of(point("0", "1", false), point("1", "0.5", false));
        SecondOrderEquation equation = new SecondOrderEquation(points, KAPPA, NUMERATOR);
        assertThrows(InvalidInputException.class, () -> equation.system(0, 1, SCALE));
    }
}
