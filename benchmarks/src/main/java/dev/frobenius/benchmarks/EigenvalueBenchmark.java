package dev.frobenius.benchmarks;

import dev.frobenius.engine.Batch;
import dev.frobenius.engine.Engine;
import dev.frobenius.engine.Method;
import dev.frobenius.spheroidal.Prolate;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Prolate eigenvalues. Each operation solves all its cases afresh, building the problems too. */
@State(Scope.Benchmark)
public class EigenvalueBenchmark {
    /** Matching and its peer are slower, and get one in this many of a workload's cases. */
    private static final int THINNING = 16;

    private final Engine engine = Engine.create();

    @Param
    Workload workload = Workload.SMALL;

    Cases all = new Cases(workload, 0);
    Cases few = all;

    @Setup
    public void draw() {
        all = new Cases(workload, workload.count);
        few = new Cases(workload, workload.count / THINNING);
    }

    @Benchmark
    public double[] single() {
        return all.eigenvalues(engine);
    }

    @Benchmark
    public double[] matching() {
        return few.eigenvalues(engine.withMethod(Method.MATCHING));
    }

    @Benchmark
    public double[] batch() {
        return Batch.solve(engine, new Prolate(), 1, all.m, all.c, all.n).values(0);
    }

    @Benchmark
    public double[] twoThreads() {
        return Batch.solve(engine, new Prolate(), 2, all.m, all.c, all.n).values(0);
    }
}
