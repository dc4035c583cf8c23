package io.dyad.codec.container;

import java.io.IOException;

/** The bytes are not a file that this version can read. The message is meant for users. */
public final class ContainerException extends IOException {
    private static final long serialVersionUID = 1;

    ContainerException(String message) {
        super(message);
    }

    static ContainerException damaged(String cause) {
        return new ContainerException("the file is damaged: " + cause);
    }

    static ContainerException needsNewerVersion(String feature) {
        return new ContainerException("the file needs a newer version of Dyad: it has " + feature);
    }
}
