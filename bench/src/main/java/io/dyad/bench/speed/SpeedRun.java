package io.dyad.bench.speed;

import io.dyad.bench.results.Scratch;
import io.dyad.datasets.Input;
import io.dyad.transforms.Transforms;
import io.dyad.transforms.kernel.Backend;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * What to time, and how carefully. Cases run one after another, so that none disturbs another.
 *
 * @param transforms the transforms whose kernels are timed, as users name them; none leaves the kernels out
 * @param sizes the block sizes
 * @param inputs the pictures and clips that the codecs are timed on; none leaves the codecs out
 * @param quick whether to take few, short rounds and leave the 12-megapixel picture out
 * @param jvmFlags flags for the JVMs that run the cases
 */
public record SpeedRun(
        List<String> transforms, List<Integer> sizes, List<Input> inputs, boolean quick, List<String> jvmFlags) {
    private static final int JCODEC_SIZE = 8;

    private interface Task {
        List<Measurement> run() throws IOException;
    }

    /**
     * Times everything.
     *
     * @param workFolder where temporary files may go
     * @param notes is told about peers that are not installed
     * @param progress is told how many of how many cases are done
     */
    public SpeedReport run(Path workFolder, Consumer<String> notes, BiConsumer<Integer, Integer> progress)
            throws IOException {
        try (Scratch scratch = Scratch.in(workFolder)) {
            Material material = new Material(scratch.path().toAbsolutePath());
            List<Task> tasks = kernelTasks(material.folder(), notes);
            material.add(inputs);
            tasks.addAll(codecTasks(material, notes));
            List<Measurement> measurements = new ArrayList<>();
            for (int done = 0; done < tasks.size(); done++) {
                progress.accept(done, tasks.size());
                measurements.addAll(tasks.get(done).run());
            }
            return new SpeedReport(measurements, jvmFlags);
        }
    }

    private List<Task> kernelTasks(Path folder, Consumer<String> notes) {
        List<Task> tasks = new ArrayList<>();
        if (transforms.isEmpty()) {
            return tasks;
        }
        boolean vectors = Backend.vector().isPresent();
        if (!vectors) {
            notes.accept("this JVM has no Vector API, so only scalar kernels are timed");
        }
        for (int size : sizes) {
            for (String direction : List.of(Case.FORWARD, Case.INVERSE)) {
                for (String transform : transforms) {
                    if (Transforms.named(transform).sizes().contains(size)) {
                        String name = Transforms.named(transform).name();
                        if (vectors) {
                            tasks.add(kernel(new Case(name, "vector", direction, size), KernelKind.VECTOR, transform));
                        }
                        tasks.add(kernel(new Case(name, "scalar", direction, size), KernelKind.SCALAR, transform));
                    }
                }
                tasks.add(kernel(new Case(SpeedReport.YARDSTICK, "", direction, size), KernelKind.JTRANSFORMS, "none"));
                if (size == JCODEC_SIZE) {
                    tasks.add(kernel(new Case("JCodec", "", direction, size), KernelKind.JCODEC, "none"));
                }
            }
            tasks.add(kernel(new Case("copy", "", Case.FORWARD, size), KernelKind.COPY, "none"));
        }
        tasks.add(() -> assembly(folder, notes));
        return tasks;
    }

    private Task kernel(Case what, KernelKind kind, String transform) {
        Jmh jmh = quick ? new Jmh(250, 30, 8, jvmFlags) : new Jmh(1500, 200, 8, jvmFlags);
        Map<String, String> parameters =
                Map.of("kind", kind.name(), "transform", transform, "size", Integer.toString(what.size()));
        return () -> List.of((kind == KernelKind.VECTOR ? jmh.withVectors() : jmh)
                .measure(what, KernelBenchmark.class, parameters, KernelBenchmark.SAMPLES));
    }

    private List<Measurement> assembly(Path folder, Consumer<String> notes) {
        try {
            return X265Assembly.measure(folder).stream()
                    .filter(measurement -> sizes.contains(measurement.what().size()))
                    .toList();
        } catch (IOException e) {
            notes.accept("x265's assembly is left out, as it needs AVX2, cc and libx265-dev (" + e.getMessage() + ")");
            return List.of();
        }
    }

    private List<Task> codecTasks(Material material, Consumer<String> notes) throws IOException {
        Jmh plain = quick ? new Jmh(1500, 100, 5, jvmFlags) : new Jmh(6000, 500, 8, jvmFlags);
        List<Task> tasks = new ArrayList<>();
        for (CodecKind kind : CodecKind.values()) {
            if (material.files(kind.part).isEmpty() || (quick && kind.part == Material.Part.LARGE)) {
                continue;
            }
            if (kind.program()
                    .filter(program -> program.version("--version").isEmpty())
                    .isPresent()) {
                notes.accept(kind.title + " is not installed, so it is left out");
                continue;
            }
            // Only a long run with one block size gets past the compiling of its vector kernels.
            Jmh jmh = !quick && kind.hasFixedBlocks() ? plain.withVectors().withWarmUp(15_000) : plain;
            long pixels = material.pixels(kind.part);
            Map<String, String> parameters =
                    Map.of("kind", kind.name(), "folder", material.folder().toString());
            for (String direction : kind.directions()) {
                Case what = new Case(kind.title, kind.variant, direction, 0);
                tasks.add(() -> List.of(jmh.measure(what, CodecBenchmark.class, parameters, pixels)));
            }
        }
        return tasks;
    }
}
