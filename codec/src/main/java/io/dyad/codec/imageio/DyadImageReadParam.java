package io.dyad.codec.imageio;

import io.dyad.codec.DecoderSettings;
import javax.imageio.ImageReadParam;

/** The standard read parameters, with the limit on pixels and the number of threads. */
public final class DyadImageReadParam extends ImageReadParam {
    private DecoderSettings settings = DecoderSettings.defaults();

    /** Starts from {@link DecoderSettings#defaults()}. */
    public DyadImageReadParam() {}

    /** Sets the most pixels that one read may decode. */
    public void setMaxPixels(long maxPixels) {
        settings = settings.withMaxPixels(maxPixels);
    }

    /** Returns the most pixels that one read may decode. */
    public long getMaxPixels() {
        return settings.maxPixels();
    }

    /** Sets the most threads to use. With 1, all work is done on the calling thread. */
    public void setThreads(int threads) {
        settings = settings.withThreads(threads);
    }

    /** Returns the most threads to use. */
    public int getThreads() {
        return settings.threads();
    }

    DecoderSettings settings() {
        return settings;
    }
}
