package dev.frobenius.spheroidal;

import dev.frobenius.number.Scalar;
import dev.frobenius.testkit.Conformance;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class SpheroidalConformanceTest {
    @TestFactory
    Stream<DynamicTest> conforms() {
        return Stream.of(
                        Conformance.of(Spheroidal.of(0, 4)).labelled(0).labelled(5),
                        Conformance.of(Spheroidal.of(Scalar.parse("0.7+0.2i"), Scalar.parse("3-2i")))
                                .labelled(1),
                        Conformance.of(Prolate.of(2, 3)).labelled(4),
                        Conformance.of(Oblate.of(0.5, 4)).labelled(3.5))
                .flatMap(Conformance::tests);
    }
}
