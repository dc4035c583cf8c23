package io.dyad.codec.frame;

import io.dyad.transforms.kernel.Backend;
import org.jspecify.annotations.Nullable;

/**
 * What only the encoder needs to know.
 *
 * @param qp from 0 to 51
 * @param effort from 1 to 9
 * @param keyInterval the most frames from one key frame to the next
 * @param backend computes the transforms
 * @param finalBackend if set, computes instead the forward transform of the blocks that are written
 */
public record EncoderOptions(
        int qp,
        int effort,
        int keyInterval,
        Backend backend,
        @Nullable Backend finalBackend) {
    Backend backendOfFinalBlocks() {
        return finalBackend == null ? backend : finalBackend;
    }
}
