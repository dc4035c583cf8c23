package io.dyad.codec;

import io.dyad.codec.container.TransformReference;
import io.dyad.transforms.Transform;
import io.dyad.transforms.Transforms;

/** Turns a transform into what a header says about it, and back. */
final class TransformReferences {
    private TransformReferences() {}

    static TransformReference of(Transform transform) {
        return new TransformReference(transform.name(), null);
    }

    static Transform resolve(TransformReference reference) throws DyadFormatException {
        try {
            return Transforms.named(reference.name());
        } catch (IllegalArgumentException unknown) {
            throw new DyadFormatException(
                    "the file needs a newer version of Dyad: it uses the transform '" + reference.name() + "'",
                    unknown);
        }
    }
}
