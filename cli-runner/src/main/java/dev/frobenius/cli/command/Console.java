package dev.frobenius.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** The standard streams. All text is UTF-8, whatever the locale, and only results go to standard output. */
public final class Console {
    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final boolean terminal;
    private int progressWidth;

    /** Wraps the streams; {@code terminal} says whether a person watches standard error. */
    public Console(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
        this.in = in;
        this.out = out;
        this.err = new PrintStream(err, true, UTF_8);
        this.terminal = terminal;
    }

    /** Returns standard input. */
    public InputStream in() {
        return in;
    }

    /** Returns standard output, which has no buffer. */
    public OutputStream out() {
        return out;
    }

    /** Writes text to standard output. */
    public void print(String text) {
        try {
            out.write(text.getBytes(UTF_8));
        } catch (IOException e) {
            throw Failures.writing("standard output", e);
        }
    }

    /** Writes one line to standard error that says why the run, or a part of it, has no result. */
    public synchronized void error(String message) {
        progress("");
        err.println("frobenius: " + Text.oneLine(message));
    }

    /** Writes one line to standard error on something that the user may not expect. */
    public void note(String message) {
        error("note: " + message);
    }

    /** Replaces the progress line, if standard error is a terminal. Empty text wipes it. */
    public synchronized void progress(String line) {
        if (terminal && (progressWidth > 0 || !line.isEmpty())) {
            err.print("\r" + line + " ".repeat(Math.max(0, progressWidth - line.length())) + "\r");
            err.flush();
            progressWidth = line.length();
        }
    }
}
