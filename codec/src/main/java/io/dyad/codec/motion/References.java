package io.dyad.codec.motion;

/**
 * The two frames that a vector can point into. Immutable.
 *
 * @param <T> what is kept of a frame
 * @param previous the frame just before
 * @param anchor the latest frame before that which was marked as an anchor; at first, the key frame
 * @param anchorAge how many frames ago the anchor was
 * @param previousIsAnchor whether the previous frame is the next anchor
 */
public record References<T>(T previous, T anchor, int anchorAge, boolean previousIsAnchor) {
    private static final int OLDEST = 64;

    /** Returns the references of the frame after a key frame. */
    public static <T> References<T> afterKey(T frame) {
        return new References<>(frame, frame, 1, true);
    }

    /** Returns the references of the frame after a predicted frame. */
    public References<T> after(T frame, boolean isAnchor) {
        return previousIsAnchor
                ? new References<>(frame, previous, 2, isAnchor)
                : new References<>(frame, anchor, Math.min(anchorAge + 1, OLDEST), isAnchor);
    }

    /** Returns the frame that a vector points into. */
    public T of(int vector) {
        return Motion.reference(vector) == 0 ? previous : anchor;
    }
}
