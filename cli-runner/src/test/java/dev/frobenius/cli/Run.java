package dev.frobenius.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.frobenius.cli.command.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One run of the command line inside the test's process. */
public record Run(int exit, String out, String err) {
    /** Runs the words of a line, followed by more arguments that may hold spaces. */
    public static Run of(String line, String... more) {
        return fed(new byte[0], line, more);
    }

    /** As {@link #of}, with standard input. */
    public static Run fed(byte[] input, String line, String... more) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Run run = on(new ByteArrayInputStream(input), out, line, more);
        return new Run(run.exit, out.toString(UTF_8), run.err);
    }

    /** As {@link #of}, on given streams. */
    public static Run on(InputStream in, OutputStream out, String line, String... more) {
        List<String> arguments = new ArrayList<>(line.isEmpty() ? List.of() : List.of(line.split(" ", -1)));
        arguments.addAll(List.of(more));
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = new CommandLine(new Console(in, out, err, false), Optional.empty()).run(arguments);
        return new Run(exit, "", err.toString(UTF_8));
    }

    /** Returns a column of the CSV output. */
    public List<String> column(String name) {
        return rows().stream().map(row -> row.getField(name)).toList();
    }

    private List<NamedCsvRecord> rows() {
        return CsvReader.builder().ofNamedCsvRecord(out).stream().toList();
    }

    /** Asserts that a real result has these exact values, within its errors, and that those keep the promise. */
    public void assertResults(String name, int digits, String... expected) {
        assertEquals(expected.length, rows().size(), this::toString);
        for (int i = 0; i < expected.length; i++) {
            NamedCsvRecord row = rows().get(i);
            assertEquals("ok", row.getField("status"), this::toString);
            BigDecimal exact = new BigDecimal(expected[i]);
            BigDecimal error = new BigDecimal(row.getField(name + "_error"));
            BigDecimal off =
                    new BigDecimal(row.getField(name + "_re")).subtract(exact).abs();
            assertTrue(off.compareTo(error) <= 0, this::toString);
            assertTrue(error.compareTo(exact.abs().max(BigDecimal.ONE).movePointLeft(digits)) <= 0, this::toString);
        }
    }

    /** Asserts exit status 2, no output, and one line that holds the given text. */
    public void assertRefused(String text) {
        assertEquals(2, exit, this::toString);
        assertEquals("", out);
        assertEquals(1, err.lines().count(), err);
        assertTrue(err.contains(text), err);
    }
}
