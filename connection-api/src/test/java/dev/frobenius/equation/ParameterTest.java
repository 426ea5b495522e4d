package dev.frobenius.equation;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.frobenius.number.Scalar;
import dev.frobenius.result.InvalidInputException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ParameterTest {
    private static void assertDomain(Parameter parameter, List<String> allowed, List<String> refused) {
        for (String text : allowed) {
            assertDoesNotThrow(() -> parameter.check(Scalar.parse(text)), text);
        }
        for (String text : refused) {
            Exception e = assertThrows(InvalidInputException.class, () -> parameter.check(Scalar.parse(text)), text);
            assertTrue(e.getMessage().startsWith(parameter.name()), e.getMessage());
        }
        assertThrows(InvalidInputException.class, () -> parameter.check(Scalar.approximate(Double.NaN)));
    }

    @Test
    void checksKindAndLimits() {
        assertDomain(Parameter.complex("c", "").upTo(5), List.of("3+4i", "0", "1e-5000"), List.of("4+4i", "1e-5001"));
        assertDomain(Parameter.real("x", ""), List.of("-1e12", "12/7"), List.of("i", "2e12", "-1e400"));
        assertDomain(Parameter.integer("n", "", -1, 3), List.of("-1", "3"), List.of("-2", "4", "0.5", "1+i"));
        assertDomain(Parameter.choice("parity", "", "even", "odd"), List.of("0", "1"), List.of("-1", "2"));
    }

    @Test
    void aRefusalGivesTheValueAndWhatWouldWork() {
        Parameter k = Parameter.real("k", "the modulus").upTo(1).where("not 0");
        assertEquals(
                "k=1.6 is not allowed: k must be a real number of size up to 1, not 0",
                k.refuse(Scalar.parse("1.6")).getMessage());
        assertEquals("even or odd", Parameter.choice("p", "", "even", "odd").range());
    }

    @Test
    void refinementsAddUpAndLeaveTheOriginal() {
        Parameter plain = Parameter.complex("mu", "the order");
        Parameter mu = plain.alias("μ").orElse(Scalar.ONE).example("2").upTo(9);
        assertEquals(List.of("μ"), mu.aliases());
        assertEquals(Optional.of(Scalar.ONE), mu.defaultValue());
        assertEquals("2", mu.example());
        assertEquals("the order", mu.meaning());
        assertEquals(Optional.empty(), plain.defaultValue());
    }
}
