package io.dyad.codec.imageio;

import io.dyad.codec.DecoderSettings;
import io.dyad.codec.DyadReader;
import io.dyad.codec.Header;
import io.dyad.codec.TileConsumer;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoublePredicate;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Random access to the pictures of a file. One reader goes ahead as far as is needed, collecting headers and key
 * frames. Another decodes, and starts over only when asked for a picture that it has passed.
 */
final class Pages {
    private final ImageInputStream stream;
    private final long start;
    private final List<Header> headers = new ArrayList<>();
    private final BitSet keys = new BitSet();
    private final DyadReader scout;
    private int scouted;
    private @Nullable IOException scoutFailure;

    private @Nullable DyadReader cursor;
    private DecoderSettings cursorSettings = DecoderSettings.defaults();
    private int cursorIndex;
    private DoublePredicate progress = fraction -> true;

    /** Reads the first header of the file that starts at the given position. */
    Pages(ImageInputStream stream, long start) throws IOException {
        this.stream = stream;
        this.start = start;
        scout = new DyadReader(new StreamInput(stream, start));
        headers.add(scout.header());
    }

    int count() throws IOException {
        scoutPast(Integer.MAX_VALUE);
        return headers.size();
    }

    Header header(int index) throws IOException {
        scoutPast(index - 1);
        if (index >= headers.size()) {
            throw new IndexOutOfBoundsException(
                    "image index " + index + " is out of bounds: the file has " + headers.size());
        }
        return headers.get(index);
    }

    void read(
            int index,
            Rectangle region,
            DecoderSettings settings,
            DoublePredicate listener,
            TileConsumer<BufferedImage> consumer)
            throws IOException {
        int key = index;
        if (header(index).video()) {
            scoutPast(index);
            key = Math.max(0, keys.previousSetBit(index));
        }
        DyadReader reader = takeCursor(index, settings);
        for (; cursorIndex < key; cursorIndex++) {
            reader.skip();
        }
        progress = fraction -> listener.test(0);
        for (; cursorIndex < index; cursorIndex++) {
            reader.read(region, (tile, x, y) -> {});
        }
        progress = listener;
        reader.readImage(region, consumer);
        cursorIndex++;
        cursor = reader;
    }

    /** Returns a reader that is not past the index. It is kept for the next call only if this one succeeds. */
    private DyadReader takeCursor(int index, DecoderSettings settings) throws IOException {
        DyadReader kept = cursor;
        cursor = null;
        if (kept != null
                && cursorIndex <= index
                && cursorSettings.maxPixels() == settings.maxPixels()
                && cursorSettings.threads() == settings.threads()) {
            return kept;
        }
        cursorIndex = 0;
        cursorSettings = settings;
        return new DyadReader(
                new StreamInput(stream, start), settings.withProgress(fraction -> progress.test(fraction)));
    }

    private void scoutPast(int index) throws IOException {
        while (scouted <= index && scouted < headers.size()) {
            if (scoutFailure != null) {
                throw scoutFailure;
            }
            try {
                keys.set(scouted, scout.skip().key());
            } catch (IOException failure) {
                scoutFailure = failure;
                throw failure;
            }
            scouted++;
            if (scout.hasNext()) {
                headers.add(headers.get(scouted - 1).video() ? headers.get(scouted - 1) : scout.header());
            }
        }
    }
}
