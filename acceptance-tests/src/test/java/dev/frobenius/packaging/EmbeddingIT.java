package dev.frobenius.packaging;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs examples/embedding, with a plug-in, in each of the three ways that an application can hold the library. */
class EmbeddingIT {
    private static final String MODULE = "org.example.embedding";
    private static final String MAIN = MODULE + ".Main";

    @TempDir
    static Path scratch;

    private static String path;

    @BeforeAll
    static void collectJars() throws Exception {
        List<Path> jars = new ArrayList<>(
                Installation.unpack(scratch).jars("connection-api", "connection-core", "commons-numbers", "equation-"));
        jars.add(Installation.example("embedding"));
        path = JarProject.path(jars);
        Path plugins = Files.createDirectory(scratch.resolve("plugins"));
        Files.copy(Installation.example("hypergeometric"), plugins.resolve("gauss.jar"));
    }

    private static void assertRuns(String mathieuOrigin, String... command) throws Exception {
        String out = Run.of(scratch, command).quietSuccess();
        for (String expected : List.of(
                "lambda = " + Installation.FIRST_EIGENVALUE,
                "mathieu from " + mathieuOrigin,
                "hypergeometric from org.example.hypergeometric: theta = -0.3552310257")) {
            assertTrue(out.contains(expected), () -> expected + " is not in\n" + out);
        }
    }

    @Test
    void onTheModulePath() throws Exception {
        assertRuns("dev.frobenius.mathieu", Run.tool("java"), "-p", path, "-m", MODULE + "/" + MAIN, "plugins");
    }

    @Test
    void onTheClassPath() throws Exception {
        assertRuns("equation-mathieu", Run.tool("java"), "-cp", path, MAIN, "plugins");
    }

    @Test
    void asAJlinkImage() throws Exception {
        Path image = scratch.resolve("image");
        JarProject.tool(
                "jlink",
                List.of(
                        "--module-path=" + path,
                        "--add-modules=" + MODULE + ",dev.frobenius.mathieu",
                        "--launcher=embedding=" + MODULE + "/" + MAIN,
                        "--output=" + image));
        assertRuns("dev.frobenius.mathieu", image.resolve("bin/embedding").toString(), "plugins");
    }
}
