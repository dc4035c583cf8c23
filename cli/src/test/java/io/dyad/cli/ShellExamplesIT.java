package io.dyad.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.dyad.cli.console.Terminal;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The calls of {@code dyad} in the README and the manual. Those in a block marked {@code sh} are run, in order, in a
 * folder for each page. Slow ones, and those that need a network or a board, stand in other blocks and are only parsed.
 */
@DisabledOnOs(OS.WINDOWS)
class ShellExamplesIT {
    private static final Pattern BLOCK = Pattern.compile("^```(\\w*)\\R(.*?)^```", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern CALL = Pattern.compile("(?:^|^\\$ |\\| )(?:\\./)?dyad ([a-z-].*?)(?= [|<>#&]|$)");
    private static final Pattern WORD = Pattern.compile("'[^']*'|\"[^\"]*\"|\\S+");

    @TempDir
    Path root;

    @TestFactory
    Stream<DynamicTest> everyCallHasValidOptions() throws IOException {
        return lines(pages(), "sh|bash|console").stream()
                .flatMap(line -> CALL.matcher(line).results())
                .map(call -> dynamicTest(call.group(), () -> {
                    String[] words = words(call.group(1));
                    assertThatCode(() -> Main.commandLine(new DyadCommand(Terminal.system()), words)
                                    .parseArgs(words))
                            .as(call.group())
                            .doesNotThrowAnyException();
                }));
    }

    @TestFactory
    Stream<DynamicTest> theExamplesOfEachPageRun() throws IOException {
        assertThat(lines(pages(), "sh")).isNotEmpty();
        return pages().stream().map(page -> dynamicTest(page.getFileName().toString(), () -> run(page)));
    }

    private void run(Path page) throws Exception {
        Path folder = Files.createDirectory(root.resolve(page.getFileName()));
        writeInputs(folder);
        Path launcher = Files.createSymbolicLink(folder.resolve("dyad"), Shell.REPOSITORY.resolve("dyad"));
        StringBuilder script =
                new StringBuilder("export DYAD_OPTS='-XX:TieredStopAtLevel=1 -Ddyad.vector=false'; set -x\n");
        for (String line : lines(List.of(page), "sh")) {
            script.append(line.matches("(\\./)?dyad .*") ? line + "\n" : "");
        }
        new Shell(folder, folder).run(script.toString()).succeeded();
        Files.delete(launcher);
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> manual = Files.list(Shell.REPOSITORY.resolve("docs"))) {
            return Stream.concat(Stream.of(Shell.REPOSITORY.resolve("README.md")), manual.sorted())
                    .filter(page -> page.toString().endsWith(".md"))
                    .toList();
        }
    }

    private static List<String> lines(List<Path> pages, String languages) throws IOException {
        List<String> lines = new ArrayList<>();
        for (Path page : pages) {
            BLOCK.matcher(Files.readString(page))
                    .results()
                    .filter(block -> block.group(1).matches(languages))
                    .forEach(block -> lines.addAll(
                            block.group(2).replace("\\\n", " ").lines().toList()));
        }
        return lines;
    }

    private static String[] words(String call) {
        return WORD.matcher(call)
                .results()
                .map(word -> word.group().replaceAll("^['\"]|['\"]$", ""))
                .toArray(String[]::new);
    }

    private static void writeInputs(Path folder) throws IOException {
        BufferedImage photo = new BufferedImage(64, 48, BufferedImage.TYPE_INT_RGB);
        StringBuilder frame = new StringBuilder("FRAME\n");
        for (int i = 0; i < 64 * 48; i++) {
            photo.setRGB(i % 64, i / 64, 0x010101 * (i % 64 * (i / 64) % 200) + 0x300000);
            frame.append((char) ('0' + i % 64 * (i / 64) % 70));
        }
        Files.createDirectory(folder.resolve("photos"));
        for (String name : List.of("photo.png", "photo.jpg", "photos/one.png", "photos/two.jpg")) {
            ImageIO.write(
                    photo,
                    name.substring(name.indexOf('.') + 1),
                    folder.resolve(name).toFile());
        }
        frame.append("x".repeat(64 * 48 / 2));
        Files.writeString(
                folder.resolve("clip.y4m"),
                "YUV4MPEG2 W64 H48 F25:1\n" + frame.toString().repeat(3));
    }
}
