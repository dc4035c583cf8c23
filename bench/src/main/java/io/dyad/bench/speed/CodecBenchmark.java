package io.dyad.bench.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Encodes or decodes every picture of the material once. */
@State(Scope.Thread)
public class CodecBenchmark {
    @Param("JPEG")
    String kind = "";

    @Param(Case.ENCODE)
    String direction = "";

    @Param(".")
    String folder = "";

    private final List<TimedCodec.Job> jobs = new ArrayList<>();

    /** Reads the pictures. */
    @Setup
    public void prepare() throws IOException {
        CodecKind codec = CodecKind.valueOf(kind);
        Material material = new Material(Path.of(folder));
        for (Path file : material.files(codec.part)) {
            jobs.add(codec.job(material, file, direction));
        }
    }

    /** Does the work on each. */
    @Benchmark
    public void run(Blackhole results) throws IOException {
        for (TimedCodec.Job job : jobs) {
            results.consume(job.run());
        }
    }
}
