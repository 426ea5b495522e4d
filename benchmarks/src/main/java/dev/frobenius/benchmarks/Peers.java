package dev.frobenius.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs the peers of benchmarks/peers.py, and other programs. */
final class Peers {
    private static final String SCRIPT = "benchmarks/peers.py";

    /** What a peer computed, and its seconds a case. */
    record Timing(double seconds, List<String> answers) {
        double[] numbers() {
            return answers.stream()
                    .mapToDouble(text ->
                            text.endsWith("nan") || text.endsWith("inf") ? Double.NaN : Double.parseDouble(text))
                    .toArray();
        }
    }

    private record Run(String peer, List<String> cases) {}

    final String python;
    private final Map<Run, Timing> timings = new HashMap<>();

    Peers(String python) {
        this.python = python;
    }

    String versions() {
        return output(List.of(python, SCRIPT, "versions"), List.of()).get(0);
    }

    Timing time(String peer, List<String> cases) {
        return timings.computeIfAbsent(new Run(peer, cases), run -> {
            List<String> lines = output(List.of(python, SCRIPT, peer), cases);
            return new Timing(Double.parseDouble(lines.get(0)), lines.subList(1, lines.size()));
        });
    }

    /** Runs a program that reads all its input before it writes, and returns its output. */
    static List<String> output(List<String> command, List<String> input) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            try (Writer writer = process.outputWriter(StandardCharsets.UTF_8)) {
                writer.write(String.join("\n", input));
            }
            List<String> lines =
                    process.inputReader(StandardCharsets.UTF_8).lines().toList();
            if (process.waitFor() != 0) {
                throw new IllegalStateException(String.join(" ", command) + " failed");
            }
            return lines;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot run " + command.get(0) + ": " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", e);
        }
    }
}
