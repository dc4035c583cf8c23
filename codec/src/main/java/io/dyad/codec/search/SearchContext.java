package io.dyad.codec.search;

import io.dyad.codec.block.Layer;
import io.dyad.codec.entropy.BitCounter;
import io.dyad.codec.picture.Plane;
import io.dyad.codec.residual.RdoQuantiser;
import io.dyad.transforms.kernel.Backend;
import java.util.List;

/**
 * What all parts of the search of one layer share.
 *
 * @param layer the layer under reconstruction
 * @param originals the planes to be coded, padded like the layer
 * @param effort how hard to look
 * @param counter prices symbols by the contexts of the real encoder
 * @param backend computes the transforms of trials
 * @param lambdaInSteps the squared error that one bit is worth, in squared quantiser steps
 */
public record SearchContext(
        Layer layer, List<Plane> originals, Effort effort, BitCounter counter, Backend backend, double lambdaInSteps) {
    /** Returns the square of the quantiser's step. */
    double squaredStep() {
        double step = layer.quantisers().step() / 65536.0;
        return step * step;
    }

    /** Returns the squared error of samples that one bit is worth. */
    double lambda() {
        return lambdaInSteps * squaredStep();
    }

    RdoQuantiser newQuantiser() {
        return new RdoQuantiser(counter, lambdaInSteps);
    }
}
