package io.dyad.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.dyad.datasets.Input.Kind;
import io.dyad.datasets.sets.SetCache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class InputsTest {
    private static final String STILL = "P2 1 1 255 0";

    private final List<String> notes = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void contentDecidesAndStrayFilesGetANote() throws IOException {
        put("z photo.JPG", STILL);
        put("sub/clip.png", "YUV4MPEG2 W1 H1\n");
        put("broken.png", "");
        put("notes.txt", "P2 is a format, BMW a car");
        put("._z photo.JPG", "resource fork");
        assertThat(list(folder))
                .extracting(Input::name, Input::kind)
                .containsExactly(
                        tuple("broken.png", Kind.STILL),
                        tuple("sub/clip.png", Kind.CLIP),
                        tuple("z photo.JPG", Kind.STILL));
        assertThat(notes).hasSize(2).last().asString().contains("passed over", "notes.txt");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void eachFileIsListedOnceUnderANameOfItsOwn() throws IOException {
        Path first = put("a/x.pgm", STILL);
        Path second = put("b/x.pgm", STILL);
        Files.createSymbolicLink(folder.resolve("a/loop"), folder.resolve("a"));
        assertThat(list(first, folder.resolve("a"), folder.resolve("b"), second))
                .extracting(Input::name)
                .containsExactly("x.pgm", second.toString());
    }

    @Test
    void anArgumentThatGivesNothingIsAnError() throws IOException {
        Path text = put("notes.txt", "words");
        assertThatThrownBy(() -> list(text)).hasMessageContaining("notes.txt: not a picture");
        assertThatThrownBy(() -> list(folder)).hasMessageContaining("holds no picture");
        assertThatThrownBy(() -> list("kodac")).hasMessageContainingAll("kodac: no such file", "kodak");
    }

    @Test
    void theBundledSetsMatchTheirChecksumsAndHaveCredits() throws IOException {
        List<Input> inputs = list("samples", "sample-clip");
        assertThat(inputs).hasSize(11).last().extracting(Input::kind).isEqualTo(Kind.CLIP);
        assertThat(inputs)
                .allSatisfy(
                        input -> assertThat(Inputs.credit(input).orElseThrow()).containsAnyOf("CC0", "public domain"));
        assertThat(notes).isEmpty();
    }

    @Test
    void theBundledSetsNeedNoCache() throws IOException {
        put("cache", "a file where the folder should be");
        assertThat(list("sample-clip").get(0).path()).hasSize(1_045_580);
    }

    private List<Input> list(Object... arguments) throws IOException {
        SetCache cache = new SetCache(folder.resolve("cache"), Optional.empty(), true);
        return Inputs.list(Stream.of(arguments).map(String::valueOf).toList(), cache, notes::add);
    }

    private Path put(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), content);
    }
}
