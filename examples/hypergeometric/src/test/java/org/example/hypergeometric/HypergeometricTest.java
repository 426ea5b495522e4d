package org.example.hypergeometric;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.frobenius.engine.Connection;
import dev.frobenius.engine.Engine;
import dev.frobenius.engine.Interval;
import dev.frobenius.equation.Problem;
import dev.frobenius.number.Scalar;
import dev.frobenius.result.Estimate;
import dev.frobenius.testkit.Conformance;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class HypergeometricTest {
    @TestFactory
    Stream<DynamicTest> conforms() {
        return Conformance.of(Problem.of(new Hypergeometric(), 0.25, 0.5, 1.125)).tests();
    }

    @Test
    void followsTheGammaFormula() {
        compare("1/3", "1/4", "6/5");
        compare("-2.5", "7/3", "9/2");
        compare("1+2i", "0.3-i", "0.7+0.5i");
    }

    /** DLMF 15.10.21. */
    private static void compare(String... parameters) {
        Scalar a = Scalar.parse(parameters[0]);
        Scalar b = Scalar.parse(parameters[1]);
        Scalar c = Scalar.parse(parameters[2]);
        Scalar s = c.minus(a).minus(b);
        Problem problem = Problem.of(new Hypergeometric(), a, b, c);
        Connection connection = Engine.create().withDigits(50).connection(problem, Interval.FIRST, List.of());

        assertWithin(gamma(c).times(gamma(s.negate())).over(gamma(a).times(gamma(b))), connection.theta());
        assertWithin(gamma(c).times(gamma(s)).over(gamma(c.minus(a)).times(gamma(c.minus(b)))), connection.omega());
    }

    private static Scalar gamma(Scalar x) {
        return x.round(1000).gamma();
    }

    private static void assertWithin(Scalar expected, Estimate actual) {
        double distance = expected.minus(actual.midpoint().exact()).magnitude();
        assertTrue(distance <= actual.radius().doubleValue(), actual + " should be " + expected);
    }
}
