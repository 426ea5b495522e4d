package dev.frobenius.equation;

import static dev.frobenius.equation.Formula.FIRST_ROW;
import static dev.frobenius.equation.Formula.ROW;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.frobenius.number.Scalar;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TridiagonalFormTest {
    private static final Parameter ALPHA = Parameter.complex("alpha", "");
    private static final Parameter BETA = Parameter.complex("beta", "");
    private static final Formula A = Formula.of(ALPHA);
    private static final Formula B = Formula.of(BETA);
    private static final int ROWS = 40;

    private static Values values(Scalar alpha, Scalar beta) {
        return Values.EMPTY.withChecked(List.of(ALPHA, BETA), List.of(alpha, beta));
    }

    private static TridiagonalForm.Entries entries(Formula formula, String alpha, String beta) {
        return TridiagonalForm.of(formula, formula)
                .at(values(Scalar.parse(alpha), Scalar.parse(beta)))
                .orElseThrow();
    }

    /** The recurrence of the monic Jacobi polynomials, DLMF 18.9.2, with a term of each shape on the diagonal. */
    @Test
    void everyPrecisionAgreesWithExactArithmetic() {
        Formula n = ROW.plus(1);
        Formula s = ROW.times(2).plus(A).plus(B).plus(2);
        TridiagonalForm form = TridiagonalForm.of(
                n.times(n.plus(A)).minus(B.times(n).over(s.times(s.plus(2)))).plus(FIRST_ROW.over(A)),
                n.times(n.plus(A))
                        .times(n.plus(B))
                        .times(n.plus(A).plus(B))
                        .times(4)
                        .over(s.times(s).times(s.plus(1)).times(s.plus(-1))));
        Random random = new Random(7);
        for (int trial = 0; trial < 20; trial++) {
            Scalar a = Scalar.ratio(1 + random.nextInt(999), trial % 2 == 0 ? 1 : 70);
            Scalar b = Scalar.ratio(random.nextInt(999), trial % 3 == 0 ? 1 : 30);
            Scalar[] diagonal = new Scalar[ROWS];
            Scalar[] coupling = new Scalar[ROWS];
            for (int k = 0; k < ROWS; k++) {
                Scalar m = Scalar.of(k + 1L);
                Scalar t = m.times(2).plus(a).plus(b);
                diagonal[k] = m.times(m.plus(a))
                        .minus(b.times(m).over(t.times(t.plus(2))))
                        .plus(k == 0 ? a.reciprocal() : Scalar.ZERO);
                coupling[k] = m.times(m.plus(a))
                        .times(m.plus(b))
                        .times(m.plus(a).plus(b))
                        .times(4)
                        .over(t.square().times(t.square().minus(1)));
            }
            check(form.at(values(a, b)).orElseThrow(), diagonal, coupling);
        }
    }

    private static void check(TridiagonalForm.Entries entries, Scalar[] diagonal, Scalar[] coupling) {
        assertTrue(entries.suitDoubles());
        double[] d = new double[ROWS];
        double[] e = new double[ROWS];
        Scalar[] wideD = new Scalar[ROWS];
        Scalar[] wideE = new Scalar[ROWS];
        for (int from = 0; from < ROWS; from += ROWS / 4) {
            int to = from + ROWS / 4;
            entries.diagonal(d, from, to);
            assertEquals(0, entries.coupling(e, from, to), 0);
            entries.diagonal(wideD, from, to, 300);
            assertTrue(entries.coupling(wideE, from, to, 300).isZero());
        }
        double[] dErrors = entries.diagonalErrors(d, ROWS);
        double[] eErrors = entries.couplingErrors(e, ROWS);
        for (int k = 0; k < ROWS; k++) {
            assertBits(diagonal[k], Scalar.of(d[k]), 49);
            assertBits(coupling[k], Scalar.of(e[k]), 49);
            assertBits(diagonal[k], Scalar.of(d[k]).plus(Scalar.of(dErrors[k])), 98);
            assertBits(coupling[k], Scalar.of(e[k]).plus(Scalar.of(eErrors[k])), 98);
            assertBits(diagonal[k], wideD[k], 296);
            assertBits(coupling[k], wideE[k], 296);
        }
    }

    private static void assertBits(Scalar exact, Scalar computed, int bits) {
        assertTrue(computed.exact().minus(exact).log2() <= exact.log2() - bits, computed + " is not " + exact);
    }

    @Test
    void zeroOverZeroIsZero() {
        TridiagonalForm.Entries entries = entries(ROW.over(ROW.plus(A.times(2)).plus(-1)), "1/2", "0");
        double[] rounded = {9, 9, 9};
        Scalar[] wide = new Scalar[3];
        entries.diagonal(rounded, 0, 3);
        entries.diagonal(wide, 0, 3, 200);
        assertArrayEquals(new double[] {0, 1, 1}, rounded);
        assertArrayEquals(new Scalar[] {Scalar.ZERO, Scalar.ONE, Scalar.ONE}, wide);
        assertArrayEquals(new double[3], entries.diagonalErrors(rounded, 3), 0);
    }

    @Test
    void reportsTheNegativeTerms() {
        TridiagonalForm.Entries entries =
                entries(ROW.times(ROW).minus(A.times(ROW)).minus(B.times(B)), "3", "2");
        assertEquals(3 * 4 + 4, entries.diagonal(new double[5], 0, 5));
        assertEquals(Scalar.of(3 * 4 + 4), entries.diagonal(new Scalar[5], 0, 5, 106));
    }

    @Test
    void saysWhenDoublesAreRough() {
        assertFalse(entries(A.minus(B), "1.000000001", "1").suitDoubles());
        assertFalse(entries(ROW.plus(A), "-2.999999999", "0").suitDoubles());
        assertFalse(entries(A.minus(ROW), "2.999999999", "0").suitDoubles());
        assertFalse(entries(A.plus(-1), "1.000000001", "0").suitDoubles());
        assertFalse(entries(A.times(A), "1e-400", "0").suitDoubles());
        assertTrue(entries(ROW.plus(A).minus(B), "-3", "5").suitDoubles());
    }

    @Test
    void aCancellingFactorKeepsItsDigitsInScalars() {
        Scalar[] rows = new Scalar[4];
        entries(ROW.plus(A), "-2.99999999999999999999", "0").diagonal(rows, 0, 4, 120);
        assertBits(Scalar.parse("1e-20"), rows[3], 116);
    }

    @Test
    void onlyItsOwnParametersNeedBeReal() {
        TridiagonalForm form = TridiagonalForm.of(ROW, A);
        assertTrue(form.at(values(Scalar.I, Scalar.ONE)).isEmpty());
        assertTrue(form.at(values(Scalar.ONE, Scalar.I)).isPresent());
    }

    @Test
    void refusesWhatItCannotEvaluate() {
        Formula fourth = ROW.times(ROW).times(ROW).times(ROW);
        Formula cube = A.times(A).times(A);
        assertThrows(IllegalArgumentException.class, () -> ROW.over(fourth.plus(1)));
        assertThrows(IllegalArgumentException.class, () -> ROW.over(FIRST_ROW));
        assertThrows(IllegalArgumentException.class, () -> TridiagonalForm.of(fourth.times(ROW), A));
        assertThrows(
                IllegalArgumentException.class,
                () -> TridiagonalForm.of(ROW, cube.times(cube).over(B)));
    }
}
