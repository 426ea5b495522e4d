package dev.frobenius.acceptance;

import dev.frobenius.equation.Mode;
import dev.frobenius.equation.Problem;
import dev.frobenius.heun.GeneralizedHeun;
import dev.frobenius.lame.Ellipsoidal;
import dev.frobenius.mathieu.Mathieu;
import dev.frobenius.number.Scalar;
import dev.frobenius.spheroidal.Spheroidal;
import dev.frobenius.spinweighted.SpinWeighted;
import java.util.SplittableRandom;

/** Seeded random problems that cover the stated ranges, evenly in the logarithm of each size. */
final class Draws {
    private final SplittableRandom random;

    /** A problem and one of its modes. */
    record Case(Problem problem, Mode mode) {}

    Draws(long seed) {
        random = new SplittableRandom(seed);
    }

    double size(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    double signed(double least, double most) {
        return random.nextBoolean() ? size(least, most) : -size(least, most);
    }

    int count(int most) {
        return (int) size(1, most + 2) - 1;
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    Scalar complex(double least, double most) {
        double size = size(least, most);
        double angle = random.nextDouble(2 * Math.PI);
        return Scalar.complex(Scalar.of(size * Math.cos(angle)), Scalar.of(size * Math.sin(angle)));
    }

    Problem spheroidal() {
        return Spheroidal.of(random.nextBoolean() ? count(1000) : size(1e-3, 1000), signed(1e-3, 1e8));
    }

    Case spheroidalMode() {
        return new Case(spheroidal(), Mode.labelled(count(10_000)));
    }

    Case mathieuMode() {
        double q = signed(1e-3, 1e8);
        return new Case(random.nextBoolean() ? Mathieu.a(q) : Mathieu.b(q), Mode.labelled(1 + count(9999)));
    }

    Case spinWeightedMode() {
        double half = below(2) / 2.0;
        double s = Math.copySign(count(99) + half, signed(1, 2));
        double m = Math.copySign(count(999) + half, signed(1, 2));
        double lowest = Math.max(Math.abs(s), Math.abs(m));
        return new Case(SpinWeighted.of(s, m, signed(1e-2, 1e4)), Mode.labelled(lowest + count(9000)));
    }

    Case ellipsoidalMode() {
        return pair(Ellipsoidal.of(1 + size(1e-3, 999), signed(1e-2, 1e4), below(2), below(2), below(2)));
    }

    Case heunMode() {
        double c = 1 + size(1e-3, 999);
        double kappa = signed(1e-2, Math.min(100, 1000 / c));
        return pair(GeneralizedHeun.of(c, signed(1e-2, 1e4), kappa, exponent(), exponent(), exponent()));
    }

    private GeneralizedHeun.Exponent exponent() {
        double order = size(1e-2, 100) - 1;
        return random.nextBoolean() ? GeneralizedHeun.Exponent.raised(order) : GeneralizedHeun.Exponent.zero(-order);
    }

    private Case pair(Problem problem) {
        int n = count(200);
        return new Case(problem, Mode.labelled(n, below(n + 1)));
    }
}
