package io.dyad.cli.files;

import io.dyad.cli.console.ProgressBar;
import io.dyad.codec.Progress;

/** Shows the tiles of a single picture, or else the pictures of a file, on a progress bar. */
final class PictureProgress implements Progress {
    private final ProgressBar bar;
    private long total;
    private long done;

    PictureProgress(ProgressBar bar) {
        this.bar = bar;
    }

    /** Sets the number of pictures; until then it is unknown. */
    void expect(long pictures) {
        total = pictures;
    }

    void pictureDone() {
        bar.update(++done, total);
    }

    long done() {
        return done;
    }

    @Override
    public boolean advance(double fraction) {
        if (done == 0 && total <= 1) {
            bar.update(fraction);
        }
        return true;
    }
}
