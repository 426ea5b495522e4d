package dev.frobenius.cli;

import dev.frobenius.cli.command.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;
import java.util.Optional;

/** The entry point. The launcher sets the properties {@code frobenius.home} and {@code frobenius.terminal}. */
public final class Main {
    private Main() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] arguments) {
        Console console = new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                System.err,
                Boolean.getBoolean("frobenius.terminal"));
        // What a plug-in prints must not end up among the results.
        System.setOut(System.err);
        Optional<String> home = Optional.ofNullable(System.getProperty("frobenius.home"));
        System.exit(new CommandLine(console, home).run(List.of(arguments)));
    }
}
