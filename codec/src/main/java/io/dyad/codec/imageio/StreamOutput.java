package io.dyad.codec.imageio;

import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.stream.ImageOutputStream;

/** An ImageIO stream as an ordinary one. Closing it does nothing, because the stream is the application's. */
final class StreamOutput extends OutputStream {
    private final ImageOutputStream stream;

    StreamOutput(ImageOutputStream stream) {
        this.stream = stream;
    }

    @Override
    public void write(int value) throws IOException {
        stream.write(value);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        stream.write(bytes, offset, length);
    }

    @Override
    public void flush() throws IOException {
        stream.flush();
    }
}
