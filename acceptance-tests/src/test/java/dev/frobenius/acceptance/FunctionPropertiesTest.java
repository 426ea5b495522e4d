package dev.frobenius.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.frobenius.engine.Eigenfunction;
import dev.frobenius.engine.Engine;
import dev.frobenius.equation.Mode;
import dev.frobenius.equation.Problem;
import dev.frobenius.heun.GeneralizedHeun;
import dev.frobenius.lame.Ellipsoidal;
import dev.frobenius.mathieu.Mathieu;
import dev.frobenius.number.Scalar;
import dev.frobenius.result.ComputationException;
import dev.frobenius.spheroidal.Oblate;
import dev.frobenius.spheroidal.Spheroidal;
import dev.frobenius.spinweighted.SpinWeighted;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What eigenfunctions must satisfy: orthogonality, zeros, parity and their equations. */
class FunctionPropertiesTest {
    private static final Engine ENGINE = Engine.create();
    private static final Engine PRECISE = ENGINE.withDigits(50);
    private static final int NODES = 400;

    @ParameterizedTest
    @CsvSource({"0, 25", "3, -400", "2.5, 900"})
    void spheroidalFunctionsAreOrthonormal(double mu, double gamma2) {
        assertOrthonormal(Spheroidal.of(mu, gamma2), 0, 1);
    }

    @Test
    void spinWeightedAndMathieuFunctionsAreOrthonormal() {
        assertOrthonormal(SpinWeighted.of(-2, 1, 4), 2, 1);
        assertOrthonormal(Mathieu.a(30), 0, Math.PI);
        assertOrthonormal(Mathieu.b(-30), 1, Math.PI);
    }

    private static void assertOrthonormal(Problem problem, int lowest, double square) {
        for (int i = 0; i < 5; i++) {
            Eigenfunction u = ENGINE.eigenfunction(problem, Mode.labelled(lowest + i));
            for (int j = 0; j <= i; j++) {
                Eigenfunction v = ENGINE.eigenfunction(problem, Mode.labelled(lowest + j));
                double product = integral(
                        x -> u.applyAsDouble(x) * v.applyAsDouble(x), u.from().doubleValue(), u.to().doubleValue());
                assertEquals(i == j ? square : 0, product, 1e-12, problem + " " + i + " " + j);
            }
        }
    }

    /** The double-exponential rule. */
    private static double integral(DoubleUnaryOperator f, double from, double to) {
        double step = 3.2 / NODES;
        double sum = 0;
        for (int k = -NODES; k <= NODES; k++) {
            double u = Math.PI / 2 * Math.sinh(k * step);
            double x = Math.min(to, from + (to - from) / (1 + Math.exp(-2 * u)));
            sum += f.applyAsDouble(x) * Math.cosh(k * step) / Math.pow(Math.cosh(u), 2);
        }
        return sum * step * Math.PI * (to - from) / 4;
    }

    /** The paper's double integral. With z = a + (b − a) sin² θ its integrands are smooth and periodic. */
    @ParameterizedTest
    @CsvSource({"0, 0, 0", "1, 0, 1", "0, 1, 0", "1, 1, 1"})
    void ellipsoidalFunctionsAreOrthonormalInTwoVariables(int rho, int sigma, int tau) {
        double c = 1.75;
        assertOrthonormalInTwoVariables(Ellipsoidal.of(c, 12, rho, sigma, tau), (f, interval) -> {
            double sum = 0;
            for (int k = 0; k < NODES; k++) {
                double part = Math.pow(Math.sin(Math.PI / 2 * (k + 0.5) / NODES), 2);
                double z = interval == 0 ? part : 1 + (c - 1) * part;
                sum += f.applyAsDouble(z) / Math.sqrt(interval == 0 ? c - z : z);
            }
            return sum * Math.PI / NODES;
        });
    }

    @Test
    void heunFunctionsAreOrthonormalInTwoVariables() {
        Problem problem = GeneralizedHeun.of(
                2.5,
                -6,
                1.5,
                GeneralizedHeun.Exponent.zero(-0.3),
                GeneralizedHeun.Exponent.zero(-1.25),
                GeneralizedHeun.Exponent.zero(-0.5));
        DoubleUnaryOperator weight =
                z -> Math.exp(1.5 * z) * Math.pow(z, 0.3) * Math.pow(Math.abs(z - 1), 1.25) * Math.sqrt(2.5 - z);
        assertOrthonormalInTwoVariables(
                problem,
                (f, interval) ->
                        integral(z -> f.applyAsDouble(z) * weight.applyAsDouble(z), interval, interval == 0 ? 1 : 2.5));
    }

    /** An integral with the weight of orthogonality, over the first or the second interval. */
    private interface Weighted {
        double over(DoubleUnaryOperator f, int interval);
    }

    private static void assertOrthonormalInTwoVariables(Problem problem, Weighted integral) {
        List<Eigenfunction> modes = new ArrayList<>();
        for (int n = 0; n <= 2; n++) {
            for (int m = 0; m <= n; m++) {
                modes.add(ENGINE.eigenfunction(problem, Mode.labelled(n, m), "unit"));
            }
        }
        for (int i = 0; i < modes.size(); i++) {
            for (int j = 0; j <= i; j++) {
                Eigenfunction u = modes.get(i);
                Eigenfunction v = modes.get(j);
                DoubleUnaryOperator both = z -> u.applyAsDouble(z) * v.applyAsDouble(z);
                DoubleUnaryOperator moment = z -> z * both.applyAsDouble(z);
                double product = integral.over(both, 0) * integral.over(moment, 1)
                        - integral.over(moment, 0) * integral.over(both, 1);
                assertEquals(i == j ? 1 : 0, product, 1e-11, problem + " " + i + " " + j);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 4, 0", "0, 40000, 9", "1, -2500, 6", "1, -2500, 7", "60, 300, 25", "0.5, 10, 300"})
    void theIndexCountsTheZeros(double mu, double gamma2, int index) {
        assertEquals(index, zeros(ENGINE.eigenfunction(Spheroidal.of(mu, gamma2), Mode.labelled(index)), -1, 1));
    }

    @ParameterizedTest
    @CsvSource({"1.01, 50, 0, 9, 4", "3, -200, 1, 12, 0", "20, 5, 1, 12, 12", "2, 25, 0, 40, 17"})
    void twoLabelsCountTheZerosOfTwoIntervals(double c, double gamma, int sigma, int n, int m) {
        Eigenfunction w = ENGINE.eigenfunction(Ellipsoidal.of(c, gamma, 1, sigma, 0), Mode.labelled(n, m));
        assertEquals(List.of(m, n - m), List.of(zeros(w, 0, 1), zeros(w, 1, c)));
        assertTrue(w.applyAsDouble(1e-9) > 0);
    }

    private static int zeros(Eigenfunction w, double from, double to) {
        int count = 0;
        double last = 0;
        for (int k = 1; k < 10 * NODES; k++) {
            double sign = Math.signum(w.applyAsDouble(
                    from + (to - from) * Math.pow(Math.sin(Math.PI * k / (20 * NODES)), 2)));
            count += sign * last < 0 ? 1 : 0;
            last = sign == 0 ? last : sign;
        }
        return count;
    }

    /** The eigenvalues of these pairs agree to 40 digits at c = 50, and to hundreds at c = 1000. */
    @ParameterizedTest
    @CsvSource({"0, 50, 0", "0, 50, 1", "3, 1000, 5", "3, 1000, 6"})
    void oblateTwinsAreExactlyEvenAndOdd(int m, double c, int n) {
        Eigenfunction w = ENGINE.eigenfunction(Oblate.of(m, c), Mode.labelled(n), "unit");
        int sign = (n - m) % 2 == 0 ? 1 : -1;
        for (double x : new double[] {0, 1e-9, 0.3, 0.98, 0.9993, 1}) {
            Eigenfunction.Sample right = w.at(Scalar.of(x));
            Eigenfunction.Sample left = w.at(Scalar.of(-x));
            assertEquals(right.value().midpoint().times(sign), left.value().midpoint());
            assertEquals(
                    right.derivative().orElseThrow().midpoint().times(-sign),
                    left.derivative().orElseThrow().midpoint());
            assertEquals(sign * w.applyAsDouble(x), w.applyAsDouble(-x), 0);
            assertEquals(-sign * w.derivative(x), w.derivative(-x), 0);
        }
        assertTrue(w.at(Scalar.parse("0.3")).value().radius().log2() < -90, "the tail keeps its digits");
    }

    /** The even twin is the lower one, and both lie at −2401.005. */
    @ParameterizedTest
    @CsvSource({"-2402, 0", "-2400, 1"})
    void aStartValuePicksTheNearerTwin(double start, int n) {
        Problem problem = Oblate.of(0, 50);
        Scalar x = Scalar.parse("-0.98");
        Promises.assertKept(
                PRECISE.eigenfunction(problem, Mode.labelled(n), "unit").at(x).value(),
                ENGINE.eigenfunction(problem, Mode.near(start), "unit").at(x).value(),
                12,
                "from " + start);
    }

    @Test
    void twinsThatCannotBeSeparatedFailWithTheReason() {
        Mode start = Mode.near(-1.5e6);
        ComputationException failure =
                assertThrows(ComputationException.class, () -> ENGINE.eigenfunction(Oblate.of(0, 1200), start, "unit"));
        assertTrue(String.valueOf(failure.getMessage()).contains("twin"), failure::getMessage);
    }

    @ParameterizedTest
    @CsvSource({"0, 4, 3", "2.5, -90, 2", "1+2i, 10-7i, 1", "3, 40i, 4"})
    void spheroidalFunctionsSolveTheirEquation(String order, String size, int index) {
        Scalar mu = Scalar.parse(order);
        Scalar gamma2 = Scalar.parse(size);
        Eigenfunction w = PRECISE.eigenfunction(Spheroidal.of(mu, gamma2), Mode.labelled(index));
        for (String point : List.of("-0.999", "-0.2", "0.01", "0.77")) {
            Scalar x = Scalar.parse(point);
            Scalar p = Scalar.ONE.minus(x.square());
            assertSolves(
                    w,
                    x,
                    p,
                    x.times(-2),
                    eigenvalue(w, 0).plus(gamma2.times(p)).minus(mu.square().over(p)));
        }
    }

    /** The points 1 ± 10⁻²⁰ show that the part without its power of |z − 1| runs smoothly through z = 1. */
    @ParameterizedTest
    @CsvSource({"3, 0.4, false", "3, 0.4, true", "3, -0.6, true", "3+2i, 0.4+0.3i, true"})
    void heunFunctionsSolveTheirEquationAcrossTheMiddlePoint(String size, String middle, boolean raised) {
        Scalar c = Scalar.ratio(7, 3);
        Scalar gamma = Scalar.parse(size);
        Scalar kappa = Scalar.of(-2);
        List<Scalar> nu = List.of(Scalar.parse("0.3"), Scalar.parse(middle), Scalar.parse("-1.5"));
        Problem problem = GeneralizedHeun.of(
                c,
                gamma,
                kappa,
                new GeneralizedHeun.Exponent(nu.get(0), true),
                new GeneralizedHeun.Exponent(nu.get(1), raised),
                new GeneralizedHeun.Exponent(nu.get(2), false));
        Eigenfunction w =
                PRECISE.eigenfunction(problem, gamma.isReal() ? Mode.labelled(3, 1) : Mode.near(8, -15), "unit");
        for (String point : List.of("0.001", "0.5", "0.99", "1.01", "1.7", "2.33")) {
            Scalar z = Scalar.parse(point);
            List<Scalar> distances = List.of(z, z.minus(1), z.minus(c));
            Scalar friction = kappa;
            Scalar force = eigenvalue(w, 0).plus(z.times(eigenvalue(w, 1).plus(gamma.times(z))));
            for (int j = 0; j < 3; j++) {
                friction = friction.plus(Scalar.ONE.minus(nu.get(j)).over(distances.get(j)));
                force = force.over(distances.get(j));
            }
            assertSolves(w, z, Scalar.ONE, friction, force);
        }
        Scalar h = Scalar.parse("1e-20");
        Scalar ratio = value(w, Scalar.ONE.plus(h)).over(value(w, Scalar.ONE.minus(h)));
        assertEquals(0, ratio.minus(1).magnitude(), 1e-17);
    }

    /** Asserts a w″ + b w′ + c w = 0, and that w′ is the derivative, by differences whose error is near 10⁻³⁰. */
    private static void assertSolves(Eigenfunction w, Scalar x, Scalar a, Scalar b, Scalar c) {
        Scalar h = Scalar.parse("1e-18");
        Scalar slope = slope(w, x);
        Scalar first = value(w, x.plus(h)).minus(value(w, x.minus(h))).over(h.times(2));
        Scalar second = slope(w, x.plus(h)).minus(slope(w, x.minus(h))).over(h.times(2));
        Scalar residual = a.times(second).plus(b.times(slope)).plus(c.times(value(w, x)));
        assertEquals(0, first.over(slope).minus(1).magnitude(), 1e-26, "the slope at " + x);
        assertEquals(0, residual.over(a.times(second)).magnitude(), 1e-26, "the residual at " + x);
    }

    private static Scalar value(Eigenfunction w, Scalar x) {
        return w.at(x).value().midpoint();
    }

    private static Scalar slope(Eigenfunction w, Scalar x) {
        return w.at(x).derivative().orElseThrow().midpoint();
    }

    private static Scalar eigenvalue(Eigenfunction w, int index) {
        return w.eigenvalues().values().get(index).midpoint();
    }

    /** On a grid this fine, the largest sample is within a millionth of the summit. */
    @Test
    void theNormsOfAComplexFunction() {
        Problem problem = Spheroidal.of(Scalar.of(2), Scalar.parse("20+15i"));
        Eigenfunction unit = ENGINE.eigenfunction(problem, Mode.labelled(2), "unit");
        assertEquals(1, integral(x -> value(unit, Scalar.of(x)).square().doubleValue(), -1, 1), 1e-12);
        assertEquals(0, integral(x -> value(unit, Scalar.of(x)).square().imaginaryValue(), -1, 1), 1e-12);
        assertTrue(value(unit, Scalar.parse("0.999999")).signum() > 0);

        Eigenfunction max = ENGINE.eigenfunction(problem, Mode.labelled(2), "max");
        double largest = IntStream.rangeClosed(0, 4000)
                .mapToDouble(k -> value(max, Scalar.ratio(k, 4000)).magnitude())
                .max()
                .orElseThrow();
        assertTrue(largest > 1 - 1e-6 && largest < 1 + 1e-15, () -> "the largest sample is " + largest);
    }
}
