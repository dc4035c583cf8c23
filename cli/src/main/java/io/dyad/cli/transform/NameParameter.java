package io.dyad.cli.transform;

import io.dyad.datasets.output.OutputFile;
import io.dyad.transforms.Transform;
import io.dyad.transforms.Transforms;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** The one transform that a command is about. */
final class NameParameter {
    @Parameters(paramLabel = "NAME", description = "A name from 'dyad transform list', or a file with your own.")
    String name = "";

    Transform transform() {
        return Transforms.named(name);
    }

    /** Writes a result, unless that would replace one of the files that the transform was read from. */
    void write(Path output, String text) throws IOException {
        for (Path source : Transforms.files(name)) {
            OutputFile.requireDistinct(output, source);
        }
        OutputFile.write(output, text);
    }
}
