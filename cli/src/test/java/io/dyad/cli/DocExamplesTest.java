package io.dyad.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.dyad.codec.DyadWriter;
import io.dyad.codec.EncoderSettings;
import io.dyad.codec.picture.Layout;
import io.dyad.codec.picture.Picture;
import io.dyad.codec.picture.PictureFormat;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles every block of Java in the README and the manual as the body of a method, and runs them in order. */
class DocExamplesTest {
    private static final Pattern BLOCK = Pattern.compile("^```java\\R(.*?)^```", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern IMPORT = Pattern.compile("^import .*$", Pattern.MULTILINE);
    private static final String IMPORTS = """
            import java.awt.Rectangle; import java.awt.image.*; import java.io.*; import java.nio.file.*; import java.util.*;
            import javax.imageio.*; import javax.imageio.metadata.*; import javax.imageio.stream.*;
            import io.dyad.codec.*; import io.dyad.codec.imageio.*; import io.dyad.codec.picture.*;
            import io.dyad.transforms.*; import io.dyad.transforms.graph.*;
            import io.dyad.transforms.kernel.*; import io.dyad.transforms.merit.*;
            """;

    @Test
    void theJavaInTheManualRuns(@TempDir Path folder) throws Exception {
        StringBuilder imports = new StringBuilder(IMPORTS);
        StringBuilder methods = new StringBuilder();
        StringBuilder calls = new StringBuilder();
        for (Path page : pages()) {
            Matcher block = BLOCK.matcher(Files.readString(page));
            for (int number = 1; block.find(); number++) {
                String name = page.getFileName().toString().replaceAll("\\W", "_") + "_example_" + number;
                IMPORT.matcher(block.group(1)).results().forEach(line -> imports.append(line.group()));
                String body = IMPORT.matcher(block.group(1)).replaceAll("");
                methods.append("static void %s() throws Exception {\n%s}\n".formatted(name, body));
                calls.append(name).append("();\n");
            }
        }
        assertThat(calls).isNotEmpty();
        String source =
                "%s\nclass Examples {\npublic static void main(String[] arguments) throws Exception {\n%s}\n%s}";
        Files.writeString(folder.resolve("Examples.java"), source.formatted(imports, calls, methods));
        writeInputs(folder);
        run(folder);
    }

    private static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(Path.of("../README.md")));
        try (Stream<Path> manual = Files.list(Path.of("../docs"))) {
            manual.filter(page -> page.toString().endsWith(".md")).sorted().forEach(pages::add);
        }
        return pages.stream().filter(Files::exists).toList();
    }

    private static void writeInputs(Path folder) throws IOException {
        BufferedImage photo = new BufferedImage(200, 180, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 200 * 180; i++) {
            photo.setRGB(i % 200, i / 200, i % 200 << 16 | i / 200);
        }
        ImageIO.write(photo, "png", folder.resolve("photo.png").toFile());
        ImageIO.write(photo, "jpeg", folder.resolve("photo.jpg").toFile());
        Files.writeString(folder.resolve("clip.y4m"), "YUV4MPEG2 W16 H16 F25:1\nFRAME\n" + "x".repeat(16 * 16 * 3 / 2));
        try (DyadWriter clip =
                DyadWriter.video(Files.newOutputStream(folder.resolve("clip.dyad")), EncoderSettings.defaults())) {
            clip.write(new Picture(new PictureFormat(16, 16, Layout.YCBCR_420, 8, false)));
            clip.finish();
        }
    }

    /** Examples name files relative to the working folder, which only a new process can have. */
    private static void run(Path folder) throws IOException, InterruptedException {
        Path log = folder.resolve("output.log");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-Dfile.encoding=UTF-8", "-cp", System.getProperty("java.class.path"), "Examples.java")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
            assertThat(process.exitValue()).as(Files.readString(log)).isZero();
        } finally {
            process.destroyForcibly();
        }
    }
}
