package dev.frobenius.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.frobenius.engine.Eigenfunction;
import dev.frobenius.engine.Engine;
import dev.frobenius.number.Scalar;
import dev.frobenius.result.Estimate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Eigenfunctions against tables of their values. */
class FunctionTablesTest {
    /** SciPy's values are printed to 13 digits, and the last two of them are not all right. */
    private static final double SCIPY_ERROR = 1e-11;

    /**
     * The tables named fourier and leaver come from mpmath at 160 digits. The first is the Fourier series, whose
     * coefficients were carried from q = 0 for their sign. The second is Leaver's power series about x = −1.
     */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "ellipsoidal.real",
                "mathieu.fourier",
                "spheroidal.hard",
                "spheroidal.real",
                "spin-weighted.leaver"
            })
    void valuesKeepThePromiseAndTheirLeadingDigits(String table) {
        for (ReferenceRow row : ReferenceRow.read("function." + table)) {
            for (int digits : new int[] {Engine.DEFAULT_DIGITS, 30}) {
                Eigenfunction.Sample sample = sample(row, Engine.create().withDigits(digits));
                row.assertKept("value", sample.value(), digits);
                if (row.has("expected_derivative")) {
                    row.assertKept("derivative", sample.derivative().orElseThrow(), digits);
                }
                Scalar ratio = sample.value().midpoint().over(Scalar.parse(row.cell("expected_value")));
                assertEquals(0, ratio.minus(1).magnitude(), Math.pow(10, -digits), row.cells()::toString);
            }
        }
    }

    /** The tables hold the results of pro_ang1 and obl_ang1. */
    @ParameterizedTest
    @ValueSource(strings = {"prolate.scipy", "oblate.scipy"})
    void theDefaultNormIsSciPys(String table) {
        for (ReferenceRow row : ReferenceRow.read("function." + table)) {
            Eigenfunction.Sample sample = sample(row, Engine.create());
            assertNear(row, "value", sample.value());
            assertNear(row, "derivative", sample.derivative().orElseThrow());
        }
    }

    private static void assertNear(ReferenceRow row, String name, Estimate result) {
        double expected = Double.parseDouble(row.cell("expected_" + name));
        assertEquals(expected, result.value(), SCIPY_ERROR * Math.max(1, Math.abs(expected)), row.cells()::toString);
    }

    private static Eigenfunction.Sample sample(ReferenceRow row, Engine engine) {
        Eigenfunction function = row.has("norm")
                ? engine.eigenfunction(row.problem(), row.mode(), row.cell("norm"))
                : engine.eigenfunction(row.problem(), row.mode());
        return function.at(Scalar.parse(row.cell(row.equation().variable().name())));
    }
}
