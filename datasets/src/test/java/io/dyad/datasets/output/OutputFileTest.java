package io.dyad.datasets.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void withoutACommitTheOldFileStaysAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "old");
        try (OutputFile output = OutputFile.create(file)) {
            output.stream().write(new byte[200_000]);
            output.stream().close();
        }
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void writesThroughALinkAndKeepsPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("out"));
        OutputFile.write(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDeviceIsNamed() {
        assertThatThrownBy(() -> OutputFile.write(Path.of("/dev/full"), "text")).hasMessageStartingWith("/dev/full: ");
    }

    @Test
    void aMissingFolderIsNamedAsTheCause() {
        Path file = folder.resolve("absent/out");
        assertThatThrownBy(() -> OutputFile.create(file)).hasMessage(file + ": its folder does not exist");
    }

    @Test
    void anInputIsRecognisedUnderAnotherName() throws IOException {
        Path input = Files.writeString(folder.resolve("in"), "precious");
        Path alias = Files.createLink(folder.resolve("alias"), input);
        assertThatThrownBy(() -> OutputFile.requireDistinct(alias, input)).hasMessageContaining("is also the input");
    }
}
