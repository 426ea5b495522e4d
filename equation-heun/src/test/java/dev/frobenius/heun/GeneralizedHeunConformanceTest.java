package dev.frobenius.heun;

import static dev.frobenius.heun.GeneralizedHeun.Exponent.raised;
import static dev.frobenius.heun.GeneralizedHeun.Exponent.zero;

import dev.frobenius.number.Scalar;
import dev.frobenius.testkit.Conformance;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class GeneralizedHeunConformanceTest {
    @TestFactory
    Stream<DynamicTest> conforms() {
        return Stream.of(
                        Conformance.of(GeneralizedHeun.of(2.5, 3, 0.5, zero(0.25), raised(0.75), zero(0.5)))
                                .labelled(3, 2),
                        Conformance.of(GeneralizedHeun.of(
                                Scalar.parse("2+i"), Scalar.I, Scalar.HALF, raised(0.25), zero(0.75), raised(0.5))))
                .flatMap(Conformance::tests);
    }
}
