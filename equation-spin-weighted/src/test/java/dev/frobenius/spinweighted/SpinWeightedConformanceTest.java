package dev.frobenius.spinweighted;

import dev.frobenius.number.Scalar;
import dev.frobenius.testkit.Conformance;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class SpinWeightedConformanceTest {
    @TestFactory
    Stream<DynamicTest> conforms() {
        return Stream.of(
                        Conformance.of(SpinWeighted.of(-2, 1, 1.5)).labelled(2).labelled(5),
                        Conformance.of(SpinWeighted.of(0.5, -1.5, Scalar.parse("0.8-0.3i")))
                                .labelled(2.5))
                .flatMap(Conformance::tests);
    }
}
