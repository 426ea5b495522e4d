package dev.frobenius.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;

/** A few files that become a jar, through the JDK's own tools. */
final class JarProject {
    private final Path folder;
    private final List<String> sources = new ArrayList<>();

    JarProject(Path scratch) throws IOException {
        folder = Files.createTempDirectory(scratch, "project");
    }

    static String path(List<Path> jars) {
        return jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    static void tool(String name, List<String> arguments) {
        StringWriter log = new StringWriter();
        PrintWriter writer = new PrintWriter(log, true);
        int status = ToolProvider.findFirst(name).orElseThrow().run(writer, writer, arguments.toArray(String[]::new));
        assertEquals(0, status, log::toString);
    }

    Path classes() {
        return folder.resolve("classes");
    }

    JarProject source(String name, String text) throws IOException {
        sources.add(Files.writeString(folder.resolve(name + ".java"), text).toString());
        return this;
    }

    JarProject service(String provider) throws IOException {
        Path services = Files.createDirectories(classes().resolve("META-INF/services"));
        Files.writeString(services.resolve("dev.frobenius.equation.Equation"), "# a comment\n" + provider + "\n");
        return this;
    }

    JarProject compile(List<Path> dependencies) {
        boolean modular = Files.exists(folder.resolve("module-info.java"));
        List<String> arguments = new ArrayList<>(List.of("-encoding", "UTF-8", "-proc:none", "--release", "17"));
        arguments.addAll(List.of("-d", classes().toString(), modular ? "-p" : "-cp", path(dependencies)));
        arguments.addAll(sources);
        tool("javac", arguments);
        return this;
    }

    Path pack(Path jar, String... manifestLines) throws IOException {
        Path manifest = Files.write(folder.resolve("manifest"), List.of(manifestLines));
        tool(
                "jar",
                List.of(
                        "-c",
                        "-f",
                        jar.toString(),
                        "-m",
                        manifest.toString(),
                        "-C",
                        classes().toString(),
                        "."));
        return jar;
    }
}
