package io.dyad.bench.sweep;

import io.dyad.datasets.Input;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Threads of this process.
 *
 * @param files the inputs
 * @param lineup the contenders
 * @param concurrency the number of threads
 * @param scratch a folder for temporary files
 */
public record LocalWorkers(List<Input> files, Lineup lineup, int concurrency, Path scratch) implements Workers {
    @Override
    public int inputs() {
        return files.size();
    }

    @Override
    public int batchSize() {
        return 1;
    }

    @Override
    public Station open(int input) throws IOException {
        return new LocalStation(files.get(input), lineup, scratch);
    }
}
