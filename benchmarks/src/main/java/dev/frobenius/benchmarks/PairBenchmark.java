package dev.frobenius.benchmarks;

import dev.frobenius.engine.Engine;
import dev.frobenius.equation.Mode;
import dev.frobenius.lame.Ellipsoidal;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Ellipsoidal eigenvalue pairs of degree n at the paper's c = 1.6 and γ = 4, with m evenly spaced from 0 to n. */
@State(Scope.Benchmark)
public class PairBenchmark {
    static final int PAIRS = 6;

    private final Engine engine = Engine.create();

    @Param({"10", "100"})
    int n;

    @Benchmark
    public void pairs(Blackhole sink) {
        for (int i = 0; i < PAIRS; i++) {
            int m = i * n / (PAIRS - 1);
            sink.consume(engine.eigenvalues(Ellipsoidal.of(1.6, 4, 0, 0, 0), Mode.labelled(n, m)));
        }
    }
}
