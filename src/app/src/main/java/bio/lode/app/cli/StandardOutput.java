package bio.lode.app.cli;

import java.io.IOException;
import java.io.OutputStream;

/** Lets a failed write end the command. A {@code PrintWriter} would swallow it, and Lode would claim success. */
final class StandardOutput extends OutputStream {

    static final class Failure extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Failure(IOException cause) {
            super("cannot write to standard output: " + cause.getMessage(), cause);
        }

        /** Whether the reader has merely seen enough, as {@code head} does. */
        boolean isBrokenPipe() {
            return String.valueOf(getMessage()).endsWith("Broken pipe");
        }
    }

    private final OutputStream target;

    StandardOutput(OutputStream target) {
        this.target = target;
    }

    @Override
    public void write(int oneByte) {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            target.write(bytes, offset, length);
            target.flush();
        } catch (IOException e) {
            throw new Failure(e);
        }
    }
}
