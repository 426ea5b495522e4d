package dev.frobenius.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
    private static final String SWEEP = "eigen chebyshev mu=0:1:1000000 n=1 --format csv";

    @TempDir
    Path folder;

    private long files() throws IOException {
        try (Stream<Path> all = Files.list(folder)) {
            return all.count();
        }
    }

    @Test
    void fileGetsWhatStandardOutputWouldInTheFormatOfItsName() throws IOException {
        Path file = folder.resolve("with space.CSV");
        assertEquals(new Run(0, "", ""), Run.of("eigen chebyshev mu=1 n=0..2 --output", file.toString()));
        assertEquals(Run.of("eigen chebyshev mu=1 n=0..2 --format csv").out(), Files.readString(file));
        assertEquals(1, files());
    }

    @Test
    void runThatBreaksOffOrHasNoResultLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("old.csv"), "precious");
        byte[] broken = "mu,n\n1,0\n\"2,0\n".getBytes(UTF_8);
        assertEquals(
                2,
                Run.fed(broken, "eigen chebyshev --input - --output", file.toString())
                        .exit());
        Run.of("eigen chebyshev mu=1 n=1.5 --output", file.toString()).assertRefused("left as it was");
        assertEquals("precious", Files.readString(file));
        assertEquals(1, files());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void inputIsNeverOverwritten() throws IOException {
        Path input = Files.writeString(folder.resolve("in.csv"), "mu,n\n1,0\n");
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), input);
        for (Path output : List.of(input, link, folder.resolve("./in.csv"))) {
            Run.of("eigen chebyshev --input", input.toString(), "--output", output.toString())
                    .assertRefused("would overwrite the input");
        }
        assertEquals("mu,n\n1,0\n", Files.readString(input));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void replacingKeepsLinksAndPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("real.csv"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file.getFileName());
        assertEquals(
                0, Run.of("eigen chebyshev mu=1 n=0 --output", link.toString()).exit());
        assertTrue(Files.isSymbolicLink(link));
        assertTrue(Files.readString(file).startsWith("mu,n,"));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void pathThatCannotBeWrittenIsRefusedBeforeTheWork() {
        Run.of(SWEEP, "--output", folder.resolve("absent/out.csv").toString()).assertRefused("no such file or folder");
        Run.of(SWEEP, "--output", folder.toString()).assertRefused("it is a folder");
    }

    private static OutputStream failing(String message) {
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(message);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                write(0);
            }
        };
    }

    @Test
    void closedPipeIsQuietAndAFullDiskIsNot() {
        assertEquals(new Run(0, "", ""), Run.on(InputStream.nullInputStream(), failing("Broken pipe"), SWEEP));
        assertEquals(
                new Run(1, "", "frobenius: cannot write standard output: No space left" + System.lineSeparator()),
                Run.on(InputStream.nullInputStream(), failing("No space left"), SWEEP));
    }

    @Test
    void eachRowIsAnsweredBeforeTheNextIsAwaited() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<Long> answered = new ArrayList<>();
        List<String> lines = List.of("mu,n\n1,0\n", "2,0\n", "3,0\n");
        InputStream slow = new InputStream() {
            @Override
            public int read() {
                throw new UnsupportedOperationException();
            }

            @Override
            public int read(byte[] target, int offset, int length) {
                answered.add(out.toString(UTF_8).lines().count());
                if (answered.size() > lines.size()) {
                    return -1;
                }
                byte[] line = lines.get(answered.size() - 1).getBytes(UTF_8);
                System.arraycopy(line, 0, target, offset, line.length);
                return line.length;
            }
        };
        assertEquals(
                0, Run.on(slow, out, "eigen chebyshev --input - --format csv").exit());
        assertEquals(List.of(0L, 2L, 3L, 4L), answered.subList(0, 4));
    }
}
