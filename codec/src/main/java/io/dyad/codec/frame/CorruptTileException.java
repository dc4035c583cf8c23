package io.dyad.codec.frame;

import java.io.IOException;

/** A tile cannot be decoded. */
public final class CorruptTileException extends IOException {
    private static final long serialVersionUID = 1;

    CorruptTileException(String cause) {
        super(cause);
    }

    CorruptTileException(IllegalArgumentException cause) {
        super(cause.getMessage(), cause);
    }
}
