package dev.frobenius.benchmarks;

import dev.frobenius.benchmarks.Jmh.Setting;
import dev.frobenius.benchmarks.Row.Result;
import dev.frobenius.engine.Engine;
import dev.frobenius.engine.Method;
import dev.frobenius.equation.Equation;
import dev.frobenius.equation.Mode;
import dev.frobenius.equation.Parameter;
import dev.frobenius.equation.Problem;
import dev.frobenius.lame.Ellipsoidal;
import dev.frobenius.number.Scalar;
import dev.frobenius.result.Estimate;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The rows without a peer: what each method costs, and how the cost grows. */
final class OwnRows {
    private static final Path PAIRS =
            Path.of("acceptance-tests/src/test/resources/reference/eigen.ellipsoidal.real.csv");

    /** Θ(1.5) and the lowest eigenvalue at μ = 0 and γ² = 4, from the paper's tables. */
    private static final double THETA = 0.3498526048260259;

    private static final double EIGENVALUE = -2.872265935150069;

    private final Jmh jmh;

    OwnRows(Jmh jmh) {
        this.jmh = jmh;
    }

    List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (Method method : List.of(Method.AUTO, Method.MATCHING)) {
            for (String variable : List.of("index", "c")) {
                for (int size : List.of(100, 1000)) {
                    String name =
                            "scaling of " + title(method) + ", " + variable + " from " + size + " to " + 10 * size;
                    rows.add(new Row(name, () -> scaling(method, variable, size)));
                }
            }
        }
        rows.add(new Row("pair, n from 10 to 100", this::pairExponent));
        rows.add(new Row("pair, median over the reference table", OwnRows::pairEvaluations));
        for (Method method : List.of(Method.SERIES, Method.MATCHING)) {
            rows.add(new Row(
                    "paper's theta, " + title(method), () -> example(method, "theta", ThetaBenchmark::theta, THETA)));
        }
        for (Method method : List.of(Method.SERIES, Method.MATCHING, Method.SPECTRAL)) {
            rows.add(new Row(
                    "paper's eigenvalue, " + title(method),
                    () -> example(method, "eigenvalue", ThetaBenchmark::eigenvalue, EIGENVALUE)));
        }
        return rows;
    }

    private Result scaling(Method method, String variable, int size) {
        Setting setting = new Setting("method", method.name());
        double before = jmh.seconds(ScalingBenchmark.class, variable, setting, new Setting("size", "" + size));
        double after = jmh.seconds(ScalingBenchmark.class, variable, setting, new Setting("size", "" + 10 * size));
        return Result.atMost(Row.time(after), "at " + size + ", " + Row.time(before), after / before, "× the time", 12);
    }

    private Result pairExponent() {
        double before = jmh.seconds(PairBenchmark.class, "pairs", new Setting("n", "10")) / PairBenchmark.PAIRS;
        double after = jmh.seconds(PairBenchmark.class, "pairs", new Setting("n", "100")) / PairBenchmark.PAIRS;
        return Result.atMost(
                Row.time(after), "at 10, " + Row.time(before), Math.log10(after / before), " as the exponent", 1.3);
    }

    private static Result pairEvaluations() {
        Table table;
        try {
            table = new Table(Files.readAllLines(PAIRS));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + PAIRS, e);
        }
        Equation equation = new Ellipsoidal();
        double[] evaluations = new double[table.lines().size() - 1];
        for (int i = 0; i < evaluations.length; i++) {
            Problem problem =
                    Problem.of(equation, cells(table, i, equation.description().parameters()));
            Mode mode = new Mode.Labelled(cells(table, i, equation.description().labels()));
            evaluations[i] = Engine.create().eigenvalues(problem, mode).evaluations();
        }
        return Result.atMost("", "", Row.median(evaluations), " evaluations", 15);
    }

    private static List<Scalar> cells(Table table, int row, List<Parameter> columns) {
        return columns.stream()
                .map(column -> Scalar.parse(table.column(column.name()).get(row)))
                .toList();
    }

    private Result example(Method method, String name, Function<ThetaBenchmark, Estimate> compute, double expected) {
        ThetaBenchmark benchmark = new ThetaBenchmark();
        benchmark.method = method;
        double difference = Row.agreement(
                new double[] {compute.apply(benchmark).value()},
                new double[] {expected},
                Math.pow(10, -benchmark.digits));
        return Result.plain(
                jmh.seconds(
                        ThetaBenchmark.class,
                        name,
                        new Setting("method", method.name()),
                        new Setting("digits", Integer.toString(benchmark.digits))),
                difference);
    }

    private static String title(Method method) {
        return method.name().toLowerCase(Locale.ROOT);
    }
}
