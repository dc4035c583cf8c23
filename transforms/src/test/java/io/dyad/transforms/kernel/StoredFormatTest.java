package io.dyad.transforms.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import io.dyad.transforms.Transform;
import io.dyad.transforms.Transforms;
import java.nio.ByteBuffer;
import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Files only name a built-in transform, so its inverse, scales and order of frequencies may never change. These
 * checksums say nothing about correctness: they record what stored files depend on, and must not be updated.
 */
class StoredFormatTest {
    @ParameterizedTest
    @CsvSource({
        "dyad, 99f815d6",
        "dct, 48c881eb",
        "hevc, 9df8f547",
        "dct:VII:I:IV, 887e1d5c",
        "bas1:I, fd12a791",
        "bas2:VII, 83457ad",
        "bas3:II, e7f54386",
        "bas4:V, 3a1fb027",
        "rdct:IV, adef1b4e",
        "mrdct:III, 894b02e3",
        "imrdct:VI, 16dbc43f",
        "abdct:JAM, 6d4ae978",
        "sdct:VII:JAM, 4db12170",
        "lodct:VI:III, 3d172d81"
    })
    void inverseIsWhatStoredFilesWereMadeFor(String name, String checksum) {
        Transform transform = Transforms.named(name);
        CRC32 crc = new CRC32();
        for (int size : transform.sizes()) {
            for (int depth = 8; depth <= 12; depth += 2) {
                crc.update(behaviour(transform.plan(size, depth)));
            }
        }
        assertThat(Long.toHexString(crc.getValue())).as(name).isEqualTo(checksum);
    }

    private static ByteBuffer behaviour(BlockPlan plan) {
        int size = plan.size();
        ByteBuffer bytes = ByteBuffer.allocate(size * size * (Double.BYTES + Short.BYTES));
        Random random = new Random(size);
        int[] coefficients = new int[size * size];
        for (int i = 0; i < coefficients.length; i++) {
            double scale = plan.inverseScale(i / size, i % size);
            bytes.putDouble(scale);
            coefficients[i] = (int) ((random.nextInt(201) - 100) * scale);
        }
        short[] samples = new short[size * size];
        Backend.interpreter().kernel(plan).inverse(coefficients, size, samples, 0, size);
        bytes.asShortBuffer().put(samples);
        return bytes.rewind();
    }
}
