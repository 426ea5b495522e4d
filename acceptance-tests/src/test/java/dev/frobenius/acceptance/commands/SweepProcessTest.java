package dev.frobenius.acceptance.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.frobenius.cli.Main;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a whole process shows: its memory, its pipes and its signals. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SweepProcessTest {
    private static final String ENDLESS = "eigen prolate m=0 c=0:9:1000000 n=0..99 --format csv";

    @TempDir
    Path folder;

    private final List<Process> started = new ArrayList<>();

    private Process start(boolean terminal, String line, String... more) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:+UseSerialGC",
                "-Dfrobenius.terminal=" + terminal,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(line.split(" ", -1)));
        command.addAll(List.of(more));
        started.add(new ProcessBuilder(command).start());
        return started.get(started.size() - 1);
    }

    @AfterEach
    void stop() {
        started.forEach(Process::destroyForcibly);
    }

    @Test
    void millionRowsOfAFileStreamInOrder() throws IOException, InterruptedException {
        Path input = folder.resolve("cases.csv");
        try (Writer cases = Files.newBufferedWriter(input)) {
            cases.write("id,n,c\n");
            for (int i = 0; i < 1_000_000; i++) {
                cases.write(i + "," + i % 7 + ",0." + i + "\n");
            }
        }
        Process sweep = start(false, "eigen prolate m=0 --format csv --input", input.toString());
        BufferedReader rows = sweep.inputReader(UTF_8);
        assertTrue(rows.readLine().startsWith("id,n,c,m,lambda_re"));
        for (int i = 0; i < 1_000_000; i++) {
            String[] cells = rows.readLine().split(",", -1);
            assertEquals(i, Integer.parseInt(cells[0]));
            // The term c²x² lies between 0 and c², and so does its effect on n(n + 1).
            double shift = Double.parseDouble(cells[4]) - (i % 7) * (i % 7 + 1);
            assertTrue(shift >= -1e-12 && shift <= Math.pow(Double.parseDouble(cells[2]), 2) + 1e-12, cells[0]);
        }
        assertNull(rows.readLine());
        assertEquals(0, sweep.waitFor());
    }

    @Test
    void closedPipeEndsTheRunQuietly() throws IOException, InterruptedException {
        Process sweep = start(false, ENDLESS);
        assertTrue(sweep.inputReader(UTF_8).readLine().startsWith("m,c,n,"));
        sweep.getInputStream().close();
        assertEquals(0, sweep.waitFor());
        assertEquals("", new String(sweep.getErrorStream().readAllBytes(), UTF_8));
    }

    @Test
    void signalLeavesWholeRowsEvenInAFullPipe() throws IOException, InterruptedException {
        Process sweep = start(true, ENDLESS);
        while (sweep.getInputStream().available() < 30_000 && sweep.isAlive()) {
            Thread.sleep(20);
        }
        sweep.toHandle().destroy();
        assertNotEquals(0, sweep.waitFor());
        String output = new String(sweep.getInputStream().readAllBytes(), UTF_8);
        assertTrue(output.endsWith(",ok,\n"));
        output.lines().forEach(row -> assertEquals(9, row.split(",", -1).length, row));
    }

    @Test
    void progressShowsAndASignalLeavesTheOldFile() throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("out.csv"), "precious");
        Process sweep = start(true, ENDLESS, "--output", file.toString());
        BufferedReader progress = sweep.errorReader(UTF_8);
        assertEquals("", progress.readLine());
        assertTrue(progress.readLine().contains(" of 100,000,000 rows ("));
        sweep.toHandle().destroy();
        assertNotEquals(0, sweep.waitFor());
        assertEquals("precious", Files.readString(file));
        try (Stream<Path> left = Files.list(folder)) {
            assertEquals(List.of(file), left.toList());
        }
    }
}
