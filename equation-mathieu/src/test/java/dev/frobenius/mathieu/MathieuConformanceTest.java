package dev.frobenius.mathieu;

import dev.frobenius.number.Scalar;
import dev.frobenius.testkit.Conformance;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class MathieuConformanceTest {
    @TestFactory
    Stream<DynamicTest> conforms() {
        return Stream.of(
                        Conformance.of(Mathieu.a(5)).labelled(0).labelled(3),
                        Conformance.of(Mathieu.b(-2.5)).labelled(4),
                        Conformance.of(Mathieu.b(Scalar.parse("1+0.5i"))).labelled(1))
                .flatMap(Conformance::tests);
    }
}
