package dev.frobenius.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When ./frobenius builds, with a script in the place of Maven. {@link ManualIT} runs it with the real one. */
class LauncherIT {
    private static final String MAVEN = """
            #!/bin/sh
            echo build >> ../builds
            cat
            echo chatter
            [ ! -e ../broken ] || exit 1
            sleep 0.2
            app=distribution/target/launcher/app
            mkdir -p $app/bin
            echo 'printf "[%s]" "$@"; cat' > $app/bin/frobenius
            chmod +x $app/bin/frobenius
            """;

    @TempDir
    Path scratch;

    private Path source;

    @BeforeEach
    void checkOut() throws IOException {
        Path checkout = scratch.resolve("my checkout");
        source =
                Files.createDirectories(checkout.resolve("cli-runner/src/main")).resolve("Main.java");
        Files.createFile(source);
        Path launcher = Files.copy(
                Installation.CHECKOUT.resolve("frobenius"),
                checkout.resolve("frobenius"),
                StandardCopyOption.COPY_ATTRIBUTES);
        Files.createSymbolicLink(scratch.resolve("link"), launcher);
        assertTrue(Files.writeString(scratch.resolve("mvn"), MAVEN).toFile().setExecutable(true));
    }

    private Run shell(String command) throws Exception {
        return Run.of(
                scratch, Map.of("PATH", scratch + File.pathSeparator + System.getenv("PATH")), "sh", "-c", command);
    }

    private int builds() throws IOException {
        return Files.readAllLines(scratch.resolve("builds")).size();
    }

    @Test
    void buildsOnceAndLeavesTheArgumentsAndStreamsToTheProgram() throws Exception {
        assertEquals("[a b][*]row\n", shell("echo row | ./link 'a b' '*'").success());
        assertEquals("[again]", shell("./link again").quietSuccess());
        assertEquals(1, builds());
    }

    @Test
    void buildsAgainAfterAnEdit() throws Exception {
        shell("./link").success();
        Files.setLastModifiedTime(source, FileTime.from(Instant.now()));
        shell("./link").success();
        assertEquals(2, builds());
    }

    @Test
    void buildsAgainAfterADeletion() throws Exception {
        shell("./link").success();
        Files.delete(source);
        shell("./link").success();
        assertEquals(2, builds());
    }

    @Test
    void twoThatStartTogetherShareOneBuild() throws Exception {
        assertEquals("[x][x]", shell("./link x & ./link x; wait").success());
        assertEquals(1, builds());
    }

    @Test
    void showsAFailedBuildAndNeverRunsTheOldOne() throws Exception {
        shell("./link").success();
        Files.delete(source);
        Files.createFile(scratch.resolve("broken"));
        Run run = shell("./link x");
        assertEquals(1, run.status());
        assertEquals("", run.out());
        assertTrue(run.err().contains("chatter") && run.err().contains("the build failed"), run::err);
    }
}
