package dev.frobenius.benchmarks;

import dev.frobenius.engine.Engine;
import dev.frobenius.engine.Method;
import dev.frobenius.result.Estimate;
import dev.frobenius.spheroidal.Prolate;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One prolate eigenvalue of order 2, as its index or its c grows. */
@State(Scope.Benchmark)
public class ScalingBenchmark {
    private static final int ORDER = 2;

    /** The index while c grows, and c while the index grows. */
    private static final int FIXED = 10;

    @Param({"AUTO", "MATCHING"})
    Method method = Method.AUTO;

    @Param({"100", "1000", "10000"})
    int size;

    @Benchmark
    public Estimate index() {
        return Engine.create().withMethod(method).eigenvalue(Prolate.of(ORDER, FIXED), ORDER + size);
    }

    @Benchmark
    public Estimate c() {
        return Engine.create().withMethod(method).eigenvalue(Prolate.of(ORDER, size), ORDER + FIXED);
    }
}
