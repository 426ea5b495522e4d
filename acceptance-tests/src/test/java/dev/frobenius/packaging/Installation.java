package dev.frobenius.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** An unpacked copy of the archive that this build made. */
record Installation(Path home) {
    static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
    static final String NAME = "frobenius-" + System.getProperty("frobenius.version");
    static final Path ARCHIVES = CHECKOUT.resolve("distribution/target");

    /** The first eigenvalue of the paper's table, for mu = 0 and gamma2 = 4, as far as the default accuracy goes. */
    static final String FIRST_EIGENVALUE = "-2.87226593515";

    static Installation unpack(Path parent) throws IOException, InterruptedException {
        Files.createDirectories(parent);
        Run.of(parent, "tar", "xzf", ARCHIVES.resolve(NAME + ".tar.gz").toString())
                .success();
        return new Installation(parent.resolve(NAME));
    }

    /** Returns a copy that cannot keep a class-data archive, as in a read-only folder. That saves making one. */
    static Installation unpackWithoutCache(Path parent) throws IOException, InterruptedException {
        Installation installation = unpack(parent);
        Files.createFile(installation.home.resolve("cache"));
        return installation;
    }

    /** Returns the jar of a project in examples/, as built against this build's libraries. */
    static Path example(String name) {
        return Path.of("target/examples", name, "target", name + "-1.0.jar").toAbsolutePath();
    }

    Path launcher() {
        return home.resolve("bin/frobenius");
    }

    Path lib() {
        return home.resolve("lib");
    }

    Path plugins() {
        return home.resolve("plugins");
    }

    /** Returns the jars in lib/ whose names start with one of the prefixes. */
    List<Path> jars(String... prefixes) throws IOException {
        try (Stream<Path> jars = Files.walk(lib())) {
            return jars.filter(Files::isRegularFile)
                    .filter(jar ->
                            Arrays.stream(prefixes).anyMatch(jar.getFileName().toString()::startsWith))
                    .sorted()
                    .toList();
        }
    }

    Path jar(String artifact) throws IOException {
        return jars(artifact).get(0);
    }

    /** Runs the launcher with arguments that are separated by spaces. */
    Run run(String arguments) throws IOException, InterruptedException {
        return Run.of(
                home.getParent(),
                Stream.concat(Stream.of(launcher().toString()), Stream.of(arguments.split(" ", 0)))
                        .toArray(String[]::new));
    }
}
