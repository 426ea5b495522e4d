package dev.frobenius.cli.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.frobenius.cli.Run;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class PlotCommandTest {
    private static final String EIGEN = "plot eigen chebyshev mu=0.5:1.5:5 n=0,1 --output";

    @TempDir
    Path folder;

    @Test
    void aPngShowsEachCurveInItsColour() throws IOException {
        Path file = folder.resolve("a picture.PNG");
        assertEquals(new Run(0, "", ""), Run.of(EIGEN, file.toString()));
        BufferedImage image = ImageIO.read(file.toFile());
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        for (int colour : new int[] {0xff0072b2, 0xffd55e00}) {
            assertTrue(Arrays.stream(pixels).filter(pixel -> pixel == colour).count() > 200);
        }
    }

    @Test
    void anSvgIsXmlWithTheSameWordsInAnyLocale() throws Exception {
        Path file = folder.resolve("a.svg");
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertEquals(0, Run.of(EIGEN, file.toString()).exit());
        } finally {
            Locale.setDefault(before);
        }
        DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
        factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        Document svg = factory.newDocumentBuilder().parse(file.toFile());
        List<String> words = svg.getDocumentElement()
                .getTextContent()
                .lines()
                .map(String::strip)
                .toList();
        assertTrue(words.containsAll(List.of("chebyshev", "mu", "lambda", "n = 1", "0.7")), words::toString);
        assertFalse(Files.readString(file).contains("NaN"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            eigne chebyshev                          | 2 | did you mean eigen?
            function plain order=1                   | 2 | has no unknown
            function chebyshev n=0                   | 2 | missing mu
            function chebyshev mu=0 n=0 z=0:2        | 2 | z=
            function chebyshev mu=0 n=0 z=0.5        | 2 | needs a range
            function chebyshev mu=0 n=0 z=0:1:99999  | 2 | at most 10,001
            function chebyshev mu=0 n=0 norm=big     | 2 | unknown norm
            function chebyshev mu=0:1 n=0            | 2 | needs a count of curves
            function chebyshev mu=0 m=2 n=0,1        | 2 | a mode needs n >= m
            function chebyshev mu=0..9 n=0..9        | 2 | at most 56
            eigen chebyshev mu=0 n=0                 | 2 | needs a parameter to draw against
            theta ellipsoidal c=2,3 gamma=0 lambda=0:1 mu=0:1  | 2 | give one value for c
            theta ellipsoidal c=2 gamma=i lambda=0:1 mu=0:1    | 2 | theta is complex here
            converge chebyshev mu=0 lambda=2 stop=0  | 2 | above 0
            converge chebyshev mu=0 lambda=2 terms=3 | 2 | raise terms
            function chebyshev mu=777 n=0            | 1 | no hope here
            """)
    void aFailedPlotSaysWhyAndLeavesTheFile(String arguments, int exit, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("old.png"), "old");
        Run run = Run.of("plot " + arguments + " --output", file.toString());
        assertEquals(exit, run.exit(), run::toString);
        assertEquals(1, run.err().lines().count(), run::toString);
        assertTrue(run.err().contains(message), run::toString);
        assertEquals("old", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }

    @Test
    void theOutputMustBeAPictureThatCanBeWritten() {
        Run.of(EIGEN, folder.resolve("missing/a.png").toString()).assertRefused("no such file or folder");
        Run.of(EIGEN, folder.resolve("a.pdf").toString()).assertRefused("end it in .png or .svg");
        Run.of("plot eigen chebyshev").assertRefused("plot needs a file");
    }
}
