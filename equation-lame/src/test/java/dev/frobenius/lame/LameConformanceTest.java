package dev.frobenius.lame;

import dev.frobenius.number.Scalar;
import dev.frobenius.testkit.Conformance;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class LameConformanceTest {
    @TestFactory
    Stream<DynamicTest> conforms() {
        return Stream.of(
                        Conformance.of(Ellipsoidal.of(Scalar.ratio(8, 5), Scalar.of(4), 1, 0, 0))
                                .labelled(3, 1),
                        Conformance.of(LameWave.of(0.5, 9, 0, 1, 1)).labelled(2, 2))
                .flatMap(Conformance::tests);
    }
}
