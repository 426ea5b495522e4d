package dev.frobenius.benchmarks;

import dev.frobenius.benchmarks.Row.Result;
import dev.frobenius.number.Scalar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows that set Frobenius beside another program. Each checks the answers of the very code that is timed. */
final class PeerRows {
    /** Far below the gap to a neighbouring mode, and above the peers' own rounding errors. */
    private static final double EIGENVALUE_TOLERANCE = 1e-10;

    /** Relative to a function's largest value. */
    private static final double FUNCTION_TOLERANCE = 1e-10;

    private static final int THETA_DIGITS = 100;

    /** The working digits, order and terms with which the peer just reaches 100 digits. It is spared the search. */
    private static final String THETA_SETTINGS = "105 110 375";

    private static final int PROCESS_RUNS = 15;

    private final Jmh jmh;
    private final Peers peers;

    PeerRows(Jmh jmh, Peers peers) {
        this.jmh = jmh;
        this.peers = peers;
    }

    List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (Workload workload : Workload.values()) {
            rows.add(new Row(
                    "auto, " + workload.title(), () -> lapack(workload, "single", EigenvalueBenchmark::single, 4)));
        }
        for (Workload workload : Workload.values()) {
            rows.add(new Row(
                    "batch, " + workload.title(), () -> lapack(workload, "batch", EigenvalueBenchmark::batch, 10)));
            rows.add(new Row("batch on two threads, " + workload.title(), () -> twoThreads(workload)));
        }
        rows.add(new Row("matching, small", () -> matching(Workload.SMALL, 1)));
        rows.add(new Row("matching, medium", () -> matching(Workload.MEDIUM, 3)));
        rows.add(new Row("matching, large", () -> matching(Workload.LARGE, 10)));
        rows.add(new Row("function at 1,000 points, medium", this::function));
        rows.add(new Row("theta to 100 digits, series", this::theta));
        rows.add(new Row("whole process", this::process));
        return rows;
    }

    private Result lapack(
            Workload workload, String method, Function<EigenvalueBenchmark, double[]> solve, double factor) {
        EigenvalueBenchmark benchmark = drawn(workload);
        Peers.Timing peer = peers.time("dstebz", benchmark.all.lines());
        double difference = Row.agreement(solve.apply(benchmark), peer.numbers(), EIGENVALUE_TOLERANCE);
        return Result.faster(
                seconds(workload, method) / workload.count, "`dstebz`", peer.seconds(), factor, difference);
    }

    private Result twoThreads(Workload workload) {
        EigenvalueBenchmark benchmark = drawn(workload);
        double difference = Row.agreement(benchmark.twoThreads(), benchmark.batch(), 0);
        double one = seconds(workload, "batch") / workload.count;
        return Result.faster(seconds(workload, "twoThreads") / workload.count, "one thread", one, 1.7, difference);
    }

    private Result matching(Workload workload, double factor) {
        EigenvalueBenchmark benchmark = drawn(workload);
        Peers.Timing peer = peers.time("pro_cv", benchmark.few.lines());
        double difference = Row.agreement(benchmark.matching(), peer.numbers(), EIGENVALUE_TOLERANCE);
        double ours = seconds(workload, "matching") / benchmark.few.count();
        return Result.faster(ours, "`pro_cv`", peer.seconds(), factor, difference);
    }

    private double seconds(Workload workload, String method) {
        return jmh.seconds(EigenvalueBenchmark.class, method, new Jmh.Setting("workload", workload.name()));
    }

    private static EigenvalueBenchmark drawn(Workload workload) {
        EigenvalueBenchmark benchmark = new EigenvalueBenchmark();
        benchmark.workload = workload;
        benchmark.draw();
        return benchmark;
    }

    private Result function() {
        FunctionBenchmark benchmark = new FunctionBenchmark();
        String points = Arrays.stream(benchmark.x).mapToObj(Double::toString).collect(Collectors.joining(" "));
        List<String> input = Stream.concat(Stream.of(points), benchmark.cases.lines().stream())
                .toList();
        Peers.Timing peer = peers.time("pro_ang1_cv", input);
        // The sums of pro_ang1_cv can lose every digit at this c, so the answers come from a sum that is stable.
        double[] theirs = peers.time("legendre_sum", input).numbers();
        double difference = 0;
        int from = 0;
        for (double[] ours : benchmark.tabulate()) {
            double largest = Arrays.stream(ours).map(Math::abs).max().orElseThrow();
            double[] part = Arrays.copyOfRange(theirs, from, from + ours.length);
            difference =
                    Math.max(difference, Row.agreement(over(ours, largest), over(part, largest), FUNCTION_TOLERANCE));
            from += ours.length;
        }
        double seconds = jmh.seconds(FunctionBenchmark.class, "tabulate") / benchmark.cases.count();
        return Result.faster(seconds, "`pro_ang1_cv`", peer.seconds(), 30, difference);
    }

    private static double[] over(double[] values, double divisor) {
        return Arrays.stream(values).map(value -> value / divisor).toArray();
    }

    private Result theta() {
        ThetaBenchmark benchmark = new ThetaBenchmark();
        benchmark.digits = THETA_DIGITS;
        Peers.Timing peer = peers.time(
                "theta",
                List.of(benchmark.mu + " " + benchmark.gamma2 + " " + benchmark.lambda + " " + THETA_SETTINGS));
        Scalar apart =
                benchmark.theta().midpoint().minus(Scalar.parse(peer.answers().get(0)));
        double difference = Row.agreement(new double[1], new double[] {apart.magnitude()}, Math.pow(10, -THETA_DIGITS));
        double ours = jmh.seconds(
                ThetaBenchmark.class,
                "theta",
                new Jmh.Setting("method", benchmark.method.name()),
                new Jmh.Setting("digits", Integer.toString(THETA_DIGITS)));
        return Result.faster(ours, "mpmath", peer.seconds(), 5, difference);
    }

    /** The README's command against a Python that prints the same eigenvalues, taking turns. */
    private Result process() {
        List<String> ours = List.of("./frobenius", "eigen", "spheroidal", "mu=0", "gamma2=4", "index=0..7");
        List<String> theirs = List.of(
                peers.python, "-c", "from scipy.special import pro_cv\nfor n in range(8): print(pro_cv(0, n, 2) - 4)");
        List<String> table = Peers.output(
                Stream.concat(ours.stream(), Stream.of("--format=csv")).toList(), List.of());
        double difference = Row.agreement(
                new Table(table)
                        .column("lambda_re").stream()
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                Peers.output(theirs, List.of()).stream()
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                EIGENVALUE_TOLERANCE);
        double[] ourTimes = new double[PROCESS_RUNS];
        double[] theirTimes = new double[PROCESS_RUNS];
        for (int i = 0; i < PROCESS_RUNS; i++) {
            ourTimes[i] = wallTime(ours);
            theirTimes[i] = wallTime(theirs);
        }
        return Result.faster(Row.median(ourTimes), "Python", Row.median(theirTimes), 1, difference);
    }

    private static double wallTime(List<String> command) {
        long start = System.nanoTime();
        Peers.output(command, List.of());
        return (double) (System.nanoTime() - start) * 1e-9;
    }
}
