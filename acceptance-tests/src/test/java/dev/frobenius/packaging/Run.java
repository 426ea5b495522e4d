package dev.frobenius.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A process that has ended, with what it printed. */
record Run(int status, String out, String err) {
    static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));

    /** Only there so that a process that hangs cannot hang the build. */
    private static final int PATIENCE_MINUTES = 5;

    static String tool(String name) {
        return JAVA_HOME.resolve("bin").resolve(name).toString();
    }

    static Run of(Path directory, String... command) throws IOException, InterruptedException {
        return of(directory, Map.of(), command);
    }

    /** Runs a command with the JDK of the tests, and without the options that the user's environment may hold. */
    static Run of(Path directory, Map<String, String> environment, String... command)
            throws IOException, InterruptedException {
        Path out = Files.createTempFile("frobenius", ".out");
        Path err = Files.createTempFile("frobenius", ".err");
        try {
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(directory.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile());
            builder.environment().keySet().removeIf(name -> name.matches(".*JAVA_.*OPT.*|FROBENIUS_HOME"));
            builder.environment().put("JAVA_HOME", JAVA_HOME.toString());
            builder.environment().putAll(environment);
            Process process = builder.start();
            process.getOutputStream().close();
            if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
                fail(Arrays.toString(command) + " did not end");
            }
            return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            Files.delete(out);
            Files.delete(err);
        }
    }

    /** Returns the output of a process that must have succeeded. */
    String success() {
        assertEquals(0, status, this::toString);
        return out;
    }

    /** Returns the output of a process that must have succeeded without a word on standard error. */
    String quietSuccess() {
        assertEquals("", err, this::toString);
        return success();
    }
}
