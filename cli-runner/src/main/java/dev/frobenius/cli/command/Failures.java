package dev.frobenius.cli.command;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.concurrent.ExecutionException;

/** Puts failures of input and output into a user's words. */
public final class Failures {
    /** The reader of the output has seen enough, as {@code head} has after ten lines. The run ends quietly. */
    public static final class ClosedPipeException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        ClosedPipeException(IOException cause) {
            super(cause);
        }
    }

    /** The output cannot be written. The message is one line for the user. */
    public static final class WriteException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        WriteException(String message, IOException cause) {
            super(message, cause);
        }
    }

    private Failures() {}

    /** Returns the exception that ends a run after a write has failed. */
    public static RuntimeException writing(String target, IOException failure) {
        return isClosedPipe(failure)
                ? new ClosedPipeException(failure)
                : new WriteException("cannot write " + target + ": " + reason(failure), failure);
    }

    /** Returns what a task on another thread threw, or throws it if it is an error. */
    public static RuntimeException unwrapped(ExecutionException failure) {
        if (failure.getCause() instanceof Error error) {
            throw error;
        }
        return failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
    }

    /** Returns the cause without the path, which the message around it names. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(reason, failure.toString());
    }

    /** Java tells a closed pipe only by a message in the system's language, so one is closed here to learn that. */
    private static boolean isClosedPipe(IOException failure) {
        String message = String.valueOf(failure.getMessage());
        if (message.contains("Broken pipe") || message.startsWith("The pipe ")) {
            return true;
        }
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException closed) {
            return message.equals(closed.getMessage());
        }
    }
}
