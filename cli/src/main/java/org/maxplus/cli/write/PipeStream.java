package org.maxplus.cli.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Locale;

/** A stream whose reader may leave early, as {@code head} does. That is no failure, and the rest is dropped. */
public final class PipeStream extends OutputStream {
    /** Nobody reads standard output any more, so the command should end. */
    public static final class ReaderGone extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final OutputStream out;
    private final boolean endsCommand;
    private boolean gone;

    /** With {@code endsCommand}, the write that finds the reader gone throws {@link ReaderGone}. */
    public PipeStream(OutputStream out, boolean endsCommand) {
        this.out = out;
        this.endsCommand = endsCommand;
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (gone) {
            return;
        }
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            gone = isBrokenPipe(String.valueOf(e.getMessage()));
            if (!gone) {
                throw e;
            }
            if (endsCommand) {
                throw new ReaderGone();
            }
        }
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    /** Java gives only the system's words, in the user's language, so they are compared with a broken pipe's own. */
    private static boolean isBrokenPipe(String message) throws IOException {
        if (message.toLowerCase(Locale.ROOT).contains("pipe")) {
            return true;
        }
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (Pipe.SinkChannel sink = pipe.sink()) {
            sink.write(ByteBuffer.allocate(1));
            return false;
        } catch (IOException broken) {
            return message.equals(broken.getMessage());
        }
    }
}
