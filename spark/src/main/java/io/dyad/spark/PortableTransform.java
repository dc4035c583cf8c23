package io.dyad.spark;

import io.dyad.transforms.Transform;
import io.dyad.transforms.Transforms;
import java.io.Serializable;
import java.util.Base64;

/**
 * A transform on its way to an executor, which need not have its file.
 *
 * @param definition in Base64; empty for a built-in transform
 */
record PortableTransform(String name, String definition) implements Serializable {
    static PortableTransform of(Transform transform) {
        return new PortableTransform(
                transform.name(),
                transform.isBuiltIn()
                        ? ""
                        : Base64.getEncoder().encodeToString(transform.definition(transform.sizes())));
    }

    Transform unpack() {
        return definition.isEmpty()
                ? Transforms.builtIn(name)
                : Transforms.defined(name, Base64.getDecoder().decode(definition));
    }
}
