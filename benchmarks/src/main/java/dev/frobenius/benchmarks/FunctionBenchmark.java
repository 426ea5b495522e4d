package dev.frobenius.benchmarks;

import dev.frobenius.engine.Engine;
import dev.frobenius.equation.Mode;
import dev.frobenius.spheroidal.Prolate;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Builds prolate functions of the medium workload, and evaluates each with its derivative. */
@State(Scope.Benchmark)
public class FunctionBenchmark {
    static final int POINTS = 1000;

    final Cases cases = new Cases(Workload.MEDIUM, 64);

    /** Evenly spaced inside (−1, 1), because SciPy refuses the end points. */
    final double[] x = IntStream.range(0, POINTS)
            .mapToDouble(i -> (2.0 * i + 1) / POINTS - 1)
            .toArray();

    private final Engine engine = Engine.create();

    /** Returns the values and then the derivatives of each case. */
    @Benchmark
    public double[][] tabulate() {
        double[][] rows = new double[2 * cases.count()][POINTS];
        for (int i = 0; i < cases.count(); i++) {
            engine.eigenfunction(Prolate.of(cases.m[i], cases.c[i]), Mode.labelled(cases.n[i]))
                    .evaluate(x, rows[2 * i], rows[2 * i + 1]);
        }
        return rows;
    }
}
