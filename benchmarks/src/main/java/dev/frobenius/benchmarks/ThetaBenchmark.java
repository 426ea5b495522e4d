package dev.frobenius.benchmarks;

import dev.frobenius.engine.Engine;
import dev.frobenius.engine.Method;
import dev.frobenius.result.Estimate;
import dev.frobenius.spheroidal.Spheroidal;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The paper's spheroidal example. The inputs are fields, so that the compiler cannot fold them. */
@State(Scope.Benchmark)
public class ThetaBenchmark {
    @Param({"SERIES", "MATCHING"})
    Method method = Method.SERIES;

    @Param({"12", "100"})
    int digits = Engine.DEFAULT_DIGITS;

    double mu = 0;
    double gamma2 = 4;
    double lambda = 1.5;

    @Benchmark
    public Estimate theta() {
        return engine().theta(Spheroidal.of(mu, gamma2), lambda);
    }

    @Benchmark
    public Estimate eigenvalue() {
        return engine().eigenvalue(Spheroidal.of(mu, gamma2), 0);
    }

    private Engine engine() {
        return Engine.create().withMethod(method).withDigits(digits);
    }
}
