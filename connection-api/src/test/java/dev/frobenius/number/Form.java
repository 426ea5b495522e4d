package dev.frobenius.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import java.util.function.Supplier;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/** A form and precision to test: it draws numbers, and holds results against apfloat. */
enum Form {
    DOUBLE(53),
    DOUBLE_DOUBLE(106),
    EXACT(106),
    EXACT_200(200),
    WIDE_12(12),
    WIDE_53(53),
    WIDE_112(112),
    WIDE_380(380),
    WIDE_1000(1000);

    /** The oracle's extra digits. They cover the condition of every case, which is at most 10^120. */
    private static final int SPARE_DIGITS = 130;

    final int bits;

    Form(int bits) {
        this.bits = bits;
    }

    boolean isExact() {
        return this == EXACT || this == EXACT_200;
    }

    /** Returns how many random cases to try: fewer where the oracle is slow. */
    int cases(int usual) {
        return Math.max(1, usual * 100 / Math.max(100, bits));
    }

    Scalar of(Scalar value) {
        if (isExact()) {
            return value.exact(bits);
        }
        return this == DOUBLE || this == DOUBLE_DOUBLE ? value.round(bits) : value.roundWide(bits);
    }

    Scalar of(String text) {
        return of(Scalar.parse(text));
    }

    /** Returns a number of either sign, with all its bits in use and a size between about 2^low and 2^high. */
    Scalar real(Random random, int low, int high) {
        Scalar mantissa = Scalar.of(new BigDecimal(new BigInteger(bits + 8, random).setBit(bits + 8)));
        return of(mantissa.over(random.nextBoolean() ? 3 : -3).scalb(random.nextInt(low, high) - bits - 7L));
    }

    Scalar number(Random random, boolean complex, int low, int high) {
        return complex ? Scalar.complex(real(random, low, high), real(random, low, high)) : real(random, low, high);
    }

    Apcomplex oracle(Scalar z) {
        return new Apcomplex(part(z.re()), part(z.im()));
    }

    private Apfloat part(Scalar x) {
        int digits = bits * 31 / 100 + SPARE_DIGITS;
        return x.isZero() ? Apfloat.ZERO : new Apfloat(x.toBigDecimal(new MathContext(digits)), digits);
    }

    /** Asserts this precision, and an error of at most the given number of units of 2^(1−bits) |expected|. */
    void assertClose(Apcomplex expected, Scalar actual, double units, Supplier<String> what) {
        assertTrue(actual.isFinite(), what);
        Apfloat error = ApcomplexMath.abs(expected.subtract(oracle(actual)).precision(20));
        Apfloat unit =
                ApcomplexMath.abs(expected.precision(20)).multiply(ApfloatMath.pow(new Apfloat(2, 20), 1 - bits));
        assertTrue(
                error.compareTo(unit.multiply(new Apfloat(units, 20))) <= 0,
                () -> what.get() + " = " + actual + ", off by " + error + " where a unit is " + unit);
        assertEquals(bits, actual.bits(), what);
    }
}
