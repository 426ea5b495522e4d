package dev.frobenius.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ArithmeticTest {
    private static final Scalar THIRD = Scalar.ratio(1, 3);

    @ParameterizedTest
    @EnumSource(Form.class)
    void agreesWithTheOracle(Form form) {
        Random random = new Random(1);
        for (int i = 0; i < form.cases(200); i++) {
            Scalar x = form.number(random, i % 2 == 1, -40, 40);
            Scalar y = form.number(random, i % 4 > 1, -40, 40);
            Apcomplex a = form.oracle(x);
            Apcomplex b = form.oracle(y);
            double units = form.isExact() ? 1e-60 : 4;
            form.assertClose(a.add(b), x.plus(y), units, () -> x + " + " + y);
            form.assertClose(a.subtract(b), x.minus(y), units, () -> x + " - " + y);
            form.assertClose(a.multiply(b), x.times(y), units, () -> x + " * " + y);
            form.assertClose(a.divide(b), x.over(y), units, () -> x + " / " + y);
            form.assertClose(ApcomplexMath.abs(a), x.abs(), 4, () -> "abs " + x);
            assertEquals(a.real().compareTo(b.real()), x.compareTo(y));
            assertEquals(form.isExact(), x.over(y).isExact());
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void mixesWithExactNumbers(Form form) {
        Random random = new Random(2);
        for (String text :
                "1 -1 7 -2147483648 72057594037927937 2.5 -0.375 1.6 -12/7 3e40 1e-400 2i 1/3-4i".split(" ", -1)) {
            Scalar y = Scalar.parse(text);
            Apcomplex b = form.oracle(y);
            for (int i = 0; i < 4; i++) {
                Scalar x = form.number(random, i % 2 == 1, 4, 20);
                Apcomplex a = form.oracle(x);
                form.assertClose(a.add(b), y.plus(x), 4, () -> x + " + " + y);
                form.assertClose(a.subtract(b), x.minus(y), 4, () -> x + " - " + y);
                form.assertClose(a.multiply(b), x.times(y), 4, () -> x + " * " + y);
                form.assertClose(a.multiply(b), y.times(x), 4, () -> y + " * " + x);
                form.assertClose(a.divide(b), x.over(y), 4, () -> x + " / " + y);
                form.assertClose(b.divide(a), y.over(x), 4, () -> y + " / " + x);
            }
        }
    }

    @Test
    void exactDoublesNeverRound() {
        Random random = new Random(3);
        for (int i = 0; i < 2000; i++) {
            Scalar x = Scalar.of(
                    Math.scalb((double) (random.nextLong() >> random.nextInt(64)), random.nextInt(-1130, 950)));
            Scalar y = Scalar.of(Math.scalb((double) random.nextInt(1, 99), random.nextInt(-70, 70)));
            assertEquals(x, x.plus(y).minus(y));
            assertEquals(x, x.times(y).over(y));
            assertEquals(x, x.over(y).times(y));
        }
        assertEquals("9223372036854775808", Scalar.of(Long.MIN_VALUE).negate().toString());
        assertEquals(Scalar.parse("1.6"), Scalar.ratio(-8, -5));
    }

    @ParameterizedTest
    @CsvSource({
        "EXACT_200, DOUBLE, DOUBLE",
        "EXACT, WIDE_12, WIDE_12",
        "EXACT, EXACT_200, EXACT_200",
        "DOUBLE, DOUBLE_DOUBLE, DOUBLE_DOUBLE",
        "DOUBLE, WIDE_12, DOUBLE",
        "DOUBLE, WIDE_53, WIDE_53",
        "WIDE_53, DOUBLE_DOUBLE, DOUBLE_DOUBLE",
        "DOUBLE_DOUBLE, WIDE_112, WIDE_112",
        "WIDE_112, WIDE_380, WIDE_380"
    })
    void promotes(Form first, Form second, Form expected) {
        for (String text : List.of("1/3", "1/3+0.7i")) {
            Scalar x = first.of(text);
            Scalar y = second.of("2/7");
            for (Scalar result : List.of(x.plus(y), y.minus(x), x.times(y), x.over(y), y.over(x))) {
                assertEquals(expected.bits, result.bits());
                assertEquals(expected.of(THIRD).getClass(), result.re().getClass());
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void exactZeroAbsorbsAndKeepsThePrecision(Form form) {
        for (Scalar x : List.of(form.of("1/3"), form.of("1/3+2i"))) {
            for (Scalar zero : List.of(x.times(0), Scalar.ZERO.times(x), Scalar.ZERO.over(x), form.of("0"))) {
                assertTrue(zero.isExact() && zero.isZero());
                assertEquals(Math.max(106, form.bits), zero.plus(2).sqrt().bits());
            }
            assertEquals(x, x.plus(0));
            assertEquals(x, x.times(1));
            assertThrows(ArithmeticException.class, () -> x.over(Scalar.ZERO));
            assertThrows(ArithmeticException.class, () -> x.over(0));
        }
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void complexNumbersCollapse(Form form) {
        Scalar z = form.of("3-4i");
        assertTrue(z.times(z.conjugate()).isReal());
        assertTrue(z.minus(z).isZero());
        assertEquals(Scalar.of(5), z.abs());
        assertEquals(Scalar.parse("7-i"), Scalar.complex(z, z));
        assertEquals(Math.log(5) / Math.log(2) + 5000, z.scalb(5000).log2(), 1e-11);
    }

    @ParameterizedTest
    @EnumSource(names = {"DOUBLE", "DOUBLE_DOUBLE"})
    void complexDivisionAvoidsNeedlessOverflow(Form form) {
        for (String scale : List.of("1e250", "1e-250")) {
            Scalar x = form.of(Scalar.parse("1+2i").times(Scalar.parse(scale)));
            Scalar y = form.of(Scalar.parse("3-i").times(Scalar.parse(scale)));
            form.assertClose(form.oracle(Scalar.parse("0.1+0.7i")), x.over(y), 4, () -> scale);
            form.assertClose(ApcomplexMath.abs(form.oracle(x)), x.abs(), 4, () -> scale);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"DOUBLE", "DOUBLE_DOUBLE"})
    void overflowSpreadsWithoutCrashing(Form form) {
        for (Scalar bad :
                List.of(form.of("1e250").square(), form.of("1e250+2e250i").square())) {
            assertFalse(bad.isFinite() || bad.isInteger() || bad.isZero());
            for (Scalar result : List.of(
                    bad.plus(THIRD.round(200)),
                    bad.times(Scalar.parse("1e-400+i")),
                    bad.over(Scalar.I),
                    bad.round(106),
                    bad.round(53),
                    bad.scalb(-5000),
                    bad.abs(),
                    bad.floor(),
                    bad.sqrt(),
                    bad.exp(),
                    bad.log(),
                    bad.sin(),
                    bad.gamma(),
                    bad.pow(3),
                    THIRD.pow(bad))) {
                assertFalse(result.isFinite(), result.toString());
            }
            assertFalse(bad.log2() < 1000);
            assertEquals(1, Integer.signum(bad.compareTo(Scalar.parse("1e400"))));
            assertThrows(ArithmeticException.class, bad::exact);
            assertThrows(ArithmeticException.class, () -> bad.roundWide(53));
        }
    }

    @Test
    void wideNumbersHaveHugeExponents() {
        Scalar x = THIRD.roundWide(53).scalb(1L << 50);
        assertEquals(0x1p51, x.square().log2(), 4);
        assertEquals(x, x.plus(1));
        assertEquals(Scalar.ONE, x.over(x));
        assertTrue(x.compareTo(x.scalb(1)) < 0 && x.isInteger());
        assertEquals(x, x.exact());
        assertSame(x, x.plus(0));
        assertThrows(ArithmeticException.class, () -> x.pow(1 << 20));
        assertThrows(ArithmeticException.class, () -> x.scalb(Long.MAX_VALUE));
        assertThrows(ArithmeticException.class, () -> x.over(x.minus(x)));
    }
}
