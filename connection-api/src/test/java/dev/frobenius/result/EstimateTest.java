package dev.frobenius.result;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.frobenius.number.Scalar;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;

class EstimateTest {
    private static Estimate estimate(String midpoint, String radius) {
        return new Estimate(Scalar.parse(midpoint).round(200), Scalar.parse(radius));
    }

    @Test
    void theErrorCoversRoundingToADouble() {
        assertEquals(1.0 / 3, estimate("1/3", "1e-50").value());
        assertEquals(0x1p-54 / 3, estimate("1/3", "1e-50").error(), 1e-31);
        assertEquals(1e-9, estimate("0.5", "1e-9").error(), 1e-24);
        assertEquals(0, estimate("0.5", "0").error());
    }

    @Test
    void aComplexNumberIsNotPassedOffAsReal() {
        assertThrows(ArithmeticException.class, () -> estimate("1-2i", "0").value());
        assertEquals(Complex.ofCartesian(1, -2), estimate("1-2i", "0").complexValue());
    }

    @Test
    void aNumberBeyondTheDoublesIsRefusedUnlessItMayBeZero() {
        assertThrows(ArithmeticException.class, () -> estimate("1e400", "1").value());
        assertThrows(ArithmeticException.class, () -> estimate("1e400i", "1").complexValue());
        assertThrows(
                ArithmeticException.class, () -> estimate("1e-400", "1e-420").value());
        assertEquals(0, estimate("1e-400", "1e-20").value());
    }

    @Test
    void printsBothNumbers() {
        assertEquals("1.5 ± 0.25", estimate("1.5", "0.25").toString());
    }
}
