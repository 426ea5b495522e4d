package dev.frobenius.benchmarks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one JMH benchmark at a time, each in a JVM of its own. Rows that share a timing get the same one. */
final class Jmh {
    private static final TimeValue ITERATION = TimeValue.milliseconds(250);
    private static final int WARM_UPS = 12;
    private static final int MEASUREMENTS = 20;

    /** A growing heap would add the system's first touch of each page to the timings, which no warm JVM pays. */
    private static final String[] HEAP = {"-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch"};

    /** A value for one of a benchmark's parameters. */
    record Setting(String name, String value) {}

    private record Run(Class<?> type, String method, List<Setting> settings) {}

    private final Map<Run, Double> timings = new HashMap<>();

    /** Returns the seconds an operation, in the fastest iteration: on a shared machine, noise only adds time. */
    double seconds(Class<?> type, String method, Setting... settings) {
        return timings.computeIfAbsent(new Run(type, method, List.of(settings)), Jmh::measure);
    }

    private static double measure(Run run) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(run.type.getName() + "." + run.method + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                .jvmArgsPrepend(HEAP)
                .warmupIterations(WARM_UPS)
                .warmupTime(ITERATION)
                .measurementIterations(MEASUREMENTS)
                .measurementTime(ITERATION)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        for (Setting setting : run.settings) {
            options = options.param(setting.name, setting.value);
        }
        try {
            return new Runner(options.build())
                    .runSingle()
                    .getPrimaryResult()
                    .getStatistics()
                    .getMin();
        } catch (RunnerException e) {
            throw new IllegalStateException("JMH could not run " + run, e);
        }
    }
}
