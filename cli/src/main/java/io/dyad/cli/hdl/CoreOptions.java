package io.dyad.cli.hdl;

import io.dyad.hdl.core.CoreKind;
import io.dyad.hdl.core.CoreSpec;
import io.dyad.transforms.Transform;
import io.dyad.transforms.Transforms;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every {@code hdl} command shapes its cores with. */
final class CoreOptions {
    @Option(
            names = "--size",
            required = true,
            split = ",",
            paramLabel = "N",
            description = "The number of points: 4, 8, 16, 32 or 64.")
    List<Integer> sizes = List.of();

    @Option(
            names = "--width",
            paramLabel = "BITS",
            description = "The bits of an input, 2 to 32. The default is 8, and 9 for 2-D cores and boards.")
    @Nullable
    Integer width;

    @Option(
            names = "--stages",
            paramLabel = "N",
            description = "The register stages of each pass. The default is one after every level of adders.")
    @Nullable
    Integer stages;

    /** Returns a core for each size and kind. */
    List<CoreSpec> specs(String name, List<CoreKind> kinds) {
        Transform transform = Transforms.named(name);
        return sizes.stream()
                .flatMap(size -> kinds.stream().map(kind -> CoreSpec.of(transform, size, kind)))
                .map(spec -> width == null ? spec : spec.withWidth(width))
                .map(spec -> stages == null ? spec : spec.withStages(stages))
                .distinct()
                .toList();
    }
}
