package dev.frobenius.engine;

import dev.frobenius.number.Scalar;
import dev.frobenius.system.RegularSingularSystem;
import dev.frobenius.system.SecondOrderEquation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;

/**
 * The hypergeometric equation of y₀ = (w′, w) with w = ₂F₁(a, b; c; z), and its connection coefficients from apfloat.
 * The exponents of w at 1 are 0 and ν = c − a − b.
 *
 * @param raised whether y₂ has the exponent ν, so that δ = ν − 1; otherwise δ = 1 − ν
 */
record Gauss(Scalar a, Scalar b, Scalar c, boolean raised) {
    /** The oracle's digits. It loses 21 of them where δ is next to an integer. */
    static final int DIGITS = 80;

    static Gauss of(String a, String b, String c, boolean raised) {
        return new Gauss(Scalar.parse(a), Scalar.parse(b), Scalar.parse(c), raised);
    }

    RegularSingularSystem system() {
        List<SecondOrderEquation.Point> points = List.of(
                new SecondOrderEquation.Point(Scalar.ZERO, Scalar.ONE.minus(c), false),
                new SecondOrderEquation.Point(Scalar.ONE, nu(), raised));
        return new SecondOrderEquation(points, Scalar.ZERO, List.of(a.times(b))).system(0, 1, Scalar.ONE);
    }

    Apcomplex theta() {
        if (nu().isZero()) {
            return gamma(c).divide(gamma(a).multiply(gamma(b)));
        }
        return raised ? regular() : singular();
    }

    Apcomplex omega() {
        if (nu().isInteger()) {
            return logarithmic(-nu().intValueExact());
        }
        return raised ? singular() : regular();
    }

    private Scalar nu() {
        return c.minus(a).minus(b);
    }

    /** The coefficient of w ≈ 1 in Gauss's formula, DLMF 15.8.4. */
    private Apcomplex regular() {
        return gamma(c).multiply(gamma(nu())).divide(gamma(c.minus(a)).multiply(gamma(c.minus(b))));
    }

    /** That of w ≈ −(1 − z)^ν, which the eigenvector (ν, 0) stands for. */
    private Apcomplex singular() {
        return gamma(c).multiply(gamma(nu().negate()))
                .divide(gamma(a).multiply(gamma(b)))
                .negate();
    }

    /** By the convention for y₁, the constant term of w at 1 when ν = −m: Abramowitz and Stegun, 15.3.12. */
    private Apcomplex logarithmic(int m) {
        Apcomplex psi = digamma(a).add(digamma(b)).subtract(digamma(Scalar.ONE)).subtract(digamma(Scalar.of(m + 1L)));
        Apcomplex below = gamma(a.minus(m)).multiply(gamma(b.minus(m))).multiply(gamma(Scalar.of(m + 1L)));
        Apcomplex term = gamma(c).multiply(psi).divide(below);
        return m % 2 == 0 ? term.negate() : term;
    }

    private static Apcomplex gamma(Scalar x) {
        return ApcomplexMath.gamma(oracle(x));
    }

    private static Apcomplex digamma(Scalar x) {
        return ApcomplexMath.digamma(oracle(x));
    }

    static Apcomplex oracle(Scalar x) {
        return new Apcomplex(part(x.re()), part(x.im()));
    }

    private static Apfloat part(Scalar x) {
        return x.isZero() ? Apfloat.ZERO : new Apfloat(x.toBigDecimal(new MathContext(DIGITS)), DIGITS);
    }

    static Scalar scalar(Apcomplex x) {
        return Scalar.complex(
                Scalar.of(new BigDecimal(x.real().toString())),
                Scalar.of(new BigDecimal(x.imag().toString())));
    }
}
