package io.dyad.codec.imageio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The orientation tag in the first directory of EXIF data, from 1 (upright) to 8. */
final class ExifOrientation {
    private static final short TAG = 0x0112;
    private static final short TYPE_SHORT = 3;
    private static final int HEADER_BYTES = 8;
    private static final int ENTRY_BYTES = 12;
    private static final int VALUE_OFFSET = 8;
    private static final byte[] EMPTY = {'M', 'M', 0, 42, 0, 0, 0, HEADER_BYTES, 0, 0, 0, 0, 0, 0};

    private ExifOrientation() {}

    /** Returns the orientation, or 1 if the data has no valid one. */
    static int get(byte[] exif) {
        ByteBuffer tiff = wrap(exif);
        int entry = entryPosition(tiff);
        int value = isOrientation(tiff, entry) ? tiff.getShort(entry + VALUE_OFFSET) : 1;
        return value >= 1 && value <= 8 ? value : 1;
    }

    /** Returns a copy with the given orientation. Data that cannot be parsed is replaced. */
    static byte[] set(byte[] exif, int orientation) {
        byte[] bytes = directory(wrap(exif)) < 0 ? EMPTY.clone() : exif.clone();
        ByteBuffer tiff = wrap(bytes);
        int entry = entryPosition(tiff);
        if (isOrientation(tiff, entry)) {
            return putEntry(tiff.position(entry), orientation).array();
        }
        // Values are found by absolute offsets and must stay, so a longer directory goes at the end, word-aligned.
        int directory = directory(tiff);
        int end = entriesEnd(tiff, directory) + Integer.BYTES;
        int moved = (tiff.limit() + 1) & ~1;
        ByteBuffer longer =
                ByteBuffer.allocate(moved + end - directory + ENTRY_BYTES).order(tiff.order());
        longer.put(bytes).putInt(4, moved).position(moved).putShort((short) (tiff.getShort(directory) + 1));
        longer.put(bytes, directory + Short.BYTES, entry - directory - Short.BYTES);
        return putEntry(longer, orientation).put(bytes, entry, end - entry).array();
    }

    private static ByteBuffer putEntry(ByteBuffer tiff, int orientation) {
        return tiff.putShort(TAG)
                .putShort(TYPE_SHORT)
                .putInt(1)
                .putShort((short) orientation)
                .putShort((short) 0);
    }

    private static ByteBuffer wrap(byte[] exif) {
        return ByteBuffer.wrap(exif)
                .order(exif.length > 0 && exif[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    }

    /** Returns the position of the first directory, or -1 unless all of it lies inside the data. */
    private static int directory(ByteBuffer tiff) {
        int directory = tiff.limit() < HEADER_BYTES ? -1 : tiff.getInt(4);
        boolean inside = directory >= HEADER_BYTES
                && directory <= tiff.limit() - Short.BYTES
                && entriesEnd(tiff, directory) <= tiff.limit() - Integer.BYTES;
        return inside ? directory : -1;
    }

    private static int entriesEnd(ByteBuffer tiff, int directory) {
        return directory + Short.BYTES + ENTRY_BYTES * Short.toUnsignedInt(tiff.getShort(directory));
    }

    /** Returns the position of the orientation's entry, or where it belongs among the sorted tags, or -1. */
    private static int entryPosition(ByteBuffer tiff) {
        int directory = directory(tiff);
        if (directory < 0) {
            return -1;
        }
        int place = entriesEnd(tiff, directory);
        for (int entry = place - ENTRY_BYTES; entry > directory; entry -= ENTRY_BYTES) {
            int tag = Short.toUnsignedInt(tiff.getShort(entry));
            if (tag == TAG) {
                return entry;
            }
            place = tag > TAG ? entry : place;
        }
        return place;
    }

    private static boolean isOrientation(ByteBuffer tiff, int entry) {
        return entry >= 0 && entry < entriesEnd(tiff, directory(tiff)) && tiff.getShort(entry) == TAG;
    }
}
