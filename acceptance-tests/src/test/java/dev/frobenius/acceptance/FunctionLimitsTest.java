package dev.frobenius.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.frobenius.engine.Eigenfunction;
import dev.frobenius.engine.Engine;
import dev.frobenius.equation.Mode;
import dev.frobenius.equation.Problem;
import dev.frobenius.lame.Ellipsoidal;
import dev.frobenius.mathieu.Mathieu;
import dev.frobenius.number.Scalar;
import dev.frobenius.spheroidal.Prolate;
import dev.frobenius.spheroidal.Spheroidal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Eigenfunctions where they are polynomials, or polynomials times powers. */
class FunctionLimitsTest {
    private static final int BITS = 1200;

    @ParameterizedTest
    @CsvSource({
        "0, 0, 12",
        "0, 1, 12",
        "0, 7, 12",
        "1, 1, 12",
        "1, 4, 40",
        "2, 5, 12",
        "3, 9, 200",
        "0, 400, 12",
        "200, 203, 12"
    })
    void legendreFunctionsAtGammaZero(int m, int n, int digits) {
        Engine engine = Engine.create().withDigits(digits);
        Eigenfunction flammer = engine.eigenfunction(Prolate.of(m, 0), Mode.labelled(n));
        Eigenfunction meixner = engine.eigenfunction(Spheroidal.of(m, 0), Mode.labelled(n - m), "meixner");
        // At these points the sine is rational too.
        for (String point : List.of("0", "3/5", "-4/5", "-5/13", "999999/1000001")) {
            Scalar x = Scalar.parse(point);
            Scalar value = legendre(m, n, x);
            Scalar slope = legendre(m, n - 1, x)
                    .times(n + (long) m)
                    .minus(value.times(x).times(n))
                    .over(Scalar.ONE.minus(x.square()));
            Promises.assertKept(value, flammer.at(x).value(), digits, "flammer at " + x);
            Promises.assertKept(slope, flammer.at(x).derivative().orElseThrow(), digits, "its slope at " + x);
            Promises.assertKept(value.times(m % 2 == 0 ? 1 : -1), meixner.at(x).value(), digits, "meixner at " + x);
        }
    }

    /** At γ² = 0 the mode with one zero is 2^(μ+1) Γ(μ + 3/2)/√π · x (1 − x²)^(μ/2) in both norms. */
    @ParameterizedTest
    @ValueSource(strings = {"flammer", "meixner"})
    void aComplexOrderKeepsLegendresSign(String norm) {
        Scalar mu = Scalar.parse("2+1i").exact(200);
        Scalar expected = Scalar.ratio(8, 5)
                .exact(200)
                .pow(mu)
                .times(mu.plus(Scalar.ratio(3, 2)).gamma())
                .times(Scalar.ratio(6, 5))
                .over(Scalar.pi(200).sqrt());
        Eigenfunction function = Engine.create().eigenfunction(Spheroidal.of(mu, Scalar.ZERO), Mode.labelled(1), norm);
        Promises.assertKept(expected, function.at(Scalar.ratio(3, 5)).value(), 12, norm);
    }

    /** Pₙᵐ without the factor (−1)ᵐ, by the recurrence in n. */
    private static Scalar legendre(int m, int n, Scalar x) {
        Scalar sine = Scalar.ONE.minus(x.square()).sqrt();
        Scalar value = Scalar.ONE;
        for (int k = 1; k <= m; k++) {
            value = value.times(sine).times(2L * k - 1);
        }
        Scalar before = Scalar.ZERO;
        for (int k = m; k < n; k++) {
            Scalar next = value.times(x)
                    .times(2L * k + 1)
                    .minus(before.times(k + (long) m))
                    .over(k - m + 1L);
            before = value;
            value = next;
        }
        return n < m ? Scalar.ZERO : value;
    }

    @Test
    void legendreFunctionsAtTheEnds() {
        Engine engine = Engine.create();
        Eigenfunction.Sample p7 =
                engine.eigenfunction(Prolate.of(0, 0), Mode.labelled(7)).at(Scalar.of(-1));
        Promises.assertKept(Scalar.of(-1), p7.value(), 12, "P7(-1)");
        Promises.assertKept(Scalar.of(28), p7.derivative().orElseThrow(), 12, "P7'(-1)");

        // P₃² = 15 x (1 − x²)
        Eigenfunction.Sample p32 =
                engine.eigenfunction(Prolate.of(2, 0), Mode.labelled(3)).at(Scalar.ONE);
        Promises.assertKept(Scalar.ZERO, p32.value(), 12, "P32(1)");
        Promises.assertKept(Scalar.of(-30), p32.derivative().orElseThrow(), 12, "P32'(1)");

        // P₁¹ = √(1 − x²)
        Eigenfunction p11 = engine.eigenfunction(Prolate.of(1, 0), Mode.labelled(1));
        Promises.assertKept(Scalar.ZERO, p11.at(Scalar.ONE).value(), 12, "P11(1)");
        assertTrue(p11.at(Scalar.ONE).derivative().isEmpty());
        assertEquals(0, p11.applyAsDouble(1), 0);
        assertEquals(Double.NEGATIVE_INFINITY, p11.derivative(1));
        assertEquals(Double.POSITIVE_INFINITY, p11.derivative(-1));
        Scalar x = Scalar.ONE.minus(Scalar.parse("1e-700"));
        Scalar root = Scalar.ONE.minus(x.square()).exact(BITS).sqrt();
        assertEquals(1, p11.at(x).value().midpoint().over(root).doubleValue(), 1e-15);
        Promises.assertKept(x.over(root).negate(), p11.at(x).derivative().orElseThrow(), 12, "its slope");
    }

    /** The largest magnitude of P₃² is 10/√3. */
    @Test
    void theNormMaxFindsASummitInside() {
        Eigenfunction w = Engine.create().withDigits(60).eigenfunction(Prolate.of(2, 0), Mode.labelled(3), "max");
        Scalar expected = Scalar.of(3).exact(BITS).sqrt().times(Scalar.ratio(9, 16));
        Promises.assertKept(expected, w.at(Scalar.HALF).value(), 60, "at 1/2");
    }

    /** A polynomial z − a needs 3a² − 2(1 + c) a + c = 0, whose roots at c = 8/5 are 4/3 and 2/5. */
    @ParameterizedTest
    @CsvSource({"0, 4/3, 4/3", "1, 2/5, 6/5"})
    void lamePolynomialsOfDegreeOne(int m, String root, String largest) {
        Eigenfunction w = lame(0, 0, 0, Mode.labelled(1, m));
        Scalar slope = Scalar.parse(largest).reciprocal().negate();
        for (String point : List.of("0", "0.3", "2/5", "1", "1.0000001", "4/3", "8/5")) {
            Eigenfunction.Sample sample = w.at(Scalar.parse(point));
            Promises.assertKept(Scalar.parse(point).minus(Scalar.parse(root)).times(slope), sample.value(), 30, point);
            Promises.assertKept(slope, sample.derivative().orElseThrow(), 30, point);
        }
    }

    /** With n = 0 the entire factor is constant. */
    @ParameterizedTest
    @CsvSource({
        "0, 0, 0, 1",
        "1, 0, 0, 8/5",
        "0, 1, 0, 1",
        "0, 0, 1, 8/5",
        "1, 1, 0, 24/25",
        "1, 0, 1, 16/25",
        "1, 1, 1, 36/125"
    })
    void lameFunctionsWithoutZeros(int rho, int sigma, int tau, String largestSquare) {
        Eigenfunction w = lame(rho, sigma, tau, Mode.labelled(0, 0));
        for (String point : List.of("0", "1e-30", "0.7", "0.999999999", "1", "1.000000001", "1.3", "8/5")) {
            Scalar z = Scalar.parse(point);
            Scalar square = z.pow(rho)
                    .times(z.minus(1).pow(sigma))
                    .times(z.minus(w.to()).pow(tau))
                    .abs();
            Scalar expected =
                    square.over(Scalar.parse(largestSquare)).exact(BITS).sqrt();
            Promises.assertKept(expected, w.at(z).value(), 30, point);
            assertEquals(square.isZero(), w.at(z).derivative().isEmpty(), point);
        }
    }

    private static Eigenfunction lame(int rho, int sigma, int tau, Mode mode) {
        Problem problem = Ellipsoidal.of(Scalar.ratio(8, 5), Scalar.ZERO, rho, sigma, tau);
        return Engine.create().withDigits(30).eigenfunction(problem, mode);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "0.5", "-2", "3.14159265358979323846", "1e30"})
    void mathieuFunctionsAtQZero(String point) {
        Scalar x = Scalar.parse(point);
        Scalar angle = x.times(5).exact(BITS);
        Eigenfunction.Sample ce =
                Engine.create().eigenfunction(Mathieu.a(0), Mode.labelled(5)).at(x);
        Eigenfunction.Sample se =
                Engine.create().eigenfunction(Mathieu.b(0), Mode.labelled(5)).at(x);
        Promises.assertKept(angle.cos(), ce.value(), 12, "ce");
        Promises.assertKept(angle.sin(), se.value(), 12, "se");
        Promises.assertKept(angle.sin().times(-5), ce.derivative().orElseThrow(), 12, "ce'");
        Promises.assertKept(angle.cos().times(5), se.derivative().orElseThrow(), 12, "se'");
    }
}
