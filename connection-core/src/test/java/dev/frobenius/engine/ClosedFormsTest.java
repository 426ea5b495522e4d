package dev.frobenius.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.frobenius.equation.Problem;
import dev.frobenius.number.Matrix2;
import dev.frobenius.number.Scalar;
import dev.frobenius.result.Estimate;
import dev.frobenius.system.RegularPart;
import dev.frobenius.system.RegularSingularSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Both methods against Gauss's connection formula, and against systems that are made from it. */
class ClosedFormsTest {
    private static final Gauss PLAIN = Gauss.of("1/3", "-7/5", "0.6", true);

    @ParameterizedTest
    @CsvSource({
        "1/3, -7/5, 0.6, true",
        "1/3, 2/7, 0.9, true",
        "1/3, 2/7, 0.9, false",
        "0.3, 0.4, 2.69, false",
        "12.3, -20.1, 3.7, true",
        "0.3+2i, -1.1-0.5i, 1.5+1i, true",
        "3+1i, 2.5-4i, 0.25, false",
        "0.3, 0.4, -6.5, false",
        // δ is next to an integer, and next to 0.
        "0.3, 2.4, 0.700000000000000000001, false",
        "0.3, 0.4, 1.700000000000000000001, true",
        // δ is 1, 2, 6 and 3: the logarithmic case.
        "1/2, 1/2, 1, false",
        "1.3, 0.4, 0.7, false",
        "2.25, 3.5, 0.75, false",
        "1+2i, 1.5-0.5i, 0.5+1.5i, false"
    })
    void gaussFormulaHolds(String a, String b, String c, boolean raised) {
        Gauss gauss = Gauss.of(a, b, c, raised);
        assertConnects(gauss, gauss.system(), Apcomplex.ONE, 12, 40);
    }

    @Test
    void aResultBeyondTheRangeOfADoubleHasItsTrueExponent() {
        Scalar rate = Scalar.of(750);
        Matrix2 g = ((RegularPart.Rational) PLAIN.system().g()).polynomial().get(0);
        Apcomplex factor = ApcomplexMath.exp(Gauss.oracle(rate));
        assertTrue(Gauss.scalar(PLAIN.theta().multiply(factor)).log2() > Double.MAX_EXPONENT);
        assertConnects(PLAIN, OneSystem.with(PLAIN.system(), RegularPart.constant(g.shift(rate))), factor, 12);
    }

    @Test
    void gMayBeASeriesWithAFiniteRadius() {
        Apcomplex factor = ApcomplexMath.exp(Gauss.oracle(Scalar.HALF));
        assertConnects(PLAIN, OneSystem.withDoublePole(PLAIN.system()), factor, 12, 25);
    }

    @Test
    void gMayBeAnEntireFunction() {
        Scalar e = Scalar.ONE.round(400).exp();
        IntFunction<Scalar> atZero = k -> Scalar.of(k + 1L).gamma().reciprocal();
        IntFunction<Scalar> atOne = k -> atZero.apply(k).times(k % 2 == 0 ? e : e.negate());
        Gauss complex = Gauss.of("0.3+2i", "-1.1-0.5i", "1.5+1i", true);
        Apcomplex factor =
                ApcomplexMath.exp(ApcomplexMath.exp(Gauss.oracle(Scalar.ONE)).subtract(Apcomplex.ONE));
        for (Gauss each : List.of(PLAIN, complex)) {
            RegularSingularSystem system = OneSystem.timesExp(each.system(), atZero, atOne, Double.POSITIVE_INFINITY);
            assertConnects(each, system, factor, 12, 25);
        }
    }

    /** The part |c|^−k of the error is tiny at first, and then grows for hundreds of terms. */
    @ParameterizedTest
    @CsvSource({"1.02, -6", "-1.01, -3", "0.8+0.65i, 5/2", "1.5, -40"})
    void aPoleNextToTheUnitCircleDoesNotStopTheSeriesEarly(String position, String exponent) {
        Scalar c = Scalar.parse(position);
        Scalar nu = Scalar.parse(exponent);
        RegularPart.Rational g = (RegularPart.Rational) PLAIN.system().g();
        RegularPart.Pole pole = new RegularPart.Pole(c, Matrix2.ZERO.shift(nu));
        RegularSingularSystem system =
                OneSystem.with(PLAIN.system(), new RegularPart.Rational(g.polynomial(), List.of(pole)));
        Apcomplex factor = ApcomplexMath.pow(Gauss.oracle(Scalar.ONE.minus(c.reciprocal())), Gauss.oracle(nu));
        assertConnects(PLAIN, system, factor, 12);
    }

    /** The series of ₂F₁(−2, b; c; z) ends, so all members of the sequence agree until the term z^120 of G enters. */
    @Test
    void aLateTermOfGIsNotMissed() {
        Gauss gauss = Gauss.of("-2", "0.4", "0.7", true);
        List<Matrix2> polynomial =
                new ArrayList<>(((RegularPart.Rational) gauss.system().g()).polynomial());
        while (polynomial.size() < 120) {
            polynomial.add(Matrix2.ZERO);
        }
        polynomial.add(Matrix2.ZERO.shift(Scalar.ONE));
        Problem problem = OneSystem.of(OneSystem.with(gauss.system(), new RegularPart.Rational(polynomial, List.of())));
        Apcomplex theta = gauss.theta().multiply(ApcomplexMath.exp(Gauss.oracle(Scalar.ratio(1, 121))));
        for (Method method : List.of(Method.SERIES, Method.MATCHING)) {
            assertKept(theta, Engine.create().withMethod(method).theta(problem), 12, method + " theta");
        }
    }

    @Test
    void commonPowersChangeNothing() {
        Gauss logarithmic = Gauss.of("1.3", "0.4", "0.7", false);
        for (Gauss gauss : List.of(PLAIN, logarithmic)) {
            RegularSingularSystem system = gauss.system().timesPowers(Scalar.parse("40.5"), Scalar.parse("-3+2i"));
            assertConnects(gauss, system, Apcomplex.ONE, 12);
        }
    }

    private static void assertConnects(Gauss gauss, RegularSingularSystem system, Apcomplex factor, int... digits) {
        Apcomplex theta = gauss.theta().multiply(factor);
        Apcomplex omega = gauss.omega().multiply(factor);
        for (int d : digits) {
            Engine engine = Engine.create().withDigits(d);
            assertKept(theta, engine.theta(OneSystem.of(system)), d, "auto theta");
            for (Method method : List.of(Method.SERIES, Method.MATCHING)) {
                Connection connection = engine.withMethod(method).connection(system);
                assertEquals(method, connection.method());
                assertKept(theta, connection.theta(), d, method + " theta");
                assertKept(omega, connection.omega(), d, method + " omega");
            }
        }
    }

    private static void assertKept(Apcomplex expected, Estimate result, int digits, String what) {
        double error = result.midpoint().exact().minus(Gauss.scalar(expected)).log2();
        double radius = result.radius().log2();
        double allowed = Math.max(0, result.midpoint().log2()) - digits * Math.log(10) / Math.log(2) - 1;
        assertTrue(error <= radius, () -> what + " = " + result + " is not " + expected);
        assertTrue(radius <= allowed, () -> what + " = " + result + " lacks its " + digits + " digits");
    }
}
