package dev.frobenius.cli.output;

import dev.frobenius.cli.command.Arguments;
import dev.frobenius.cli.command.Console;
import dev.frobenius.cli.command.Failures;
import dev.frobenius.result.InvalidInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Optional;

/**
 * Where results go. A file is written beside its final name and takes that name in one step, on {@link #commit}, so
 * neither a failure nor Ctrl-C leaves a partial one. Standard output, devices and pipes are written directly.
 */
public final class Destination implements AutoCloseable {
    /** The name that stands for standard input or output. */
    public static final String STANDARD = "-";

    /** Linux's own limit on a chain of symbolic links. */
    private static final int MAX_LINKS = 40;

    private record Draft(Path file, Path target) {}

    private final String name;
    private final OutputStream stream;
    private final Optional<Draft> draft;

    private Destination(String name, OutputStream stream, Optional<Draft> draft) {
        this.name = name;
        this.stream = stream;
        this.draft = draft;
    }

    /**
     * Opens the file with this name, or standard output for {@link #STANDARD}. Do so before the work starts.
     *
     * @throws InvalidInputException if it cannot be written
     */
    public static Destination open(String name, Console console) {
        if (name.equals(STANDARD) || name.equals("/dev/stdout")) {
            return new Destination("standard output", console.out(), Optional.empty());
        }
        Path path = Arguments.path(name);
        try {
            if (Files.isDirectory(path) || name.endsWith("/")) {
                throw new IOException("it is a folder");
            }
            if (Files.exists(path)
                    && (!Files.isRegularFile(path) || path.startsWith("/dev/fd") || name.equals("/dev/stderr"))) {
                return new Destination(name, Files.newOutputStream(path, StandardOpenOption.APPEND), Optional.empty());
            }
            return beside(name, followLinks(path));
        } catch (IOException e) {
            throw new InvalidInputException("cannot write " + name + ": " + Failures.reason(e));
        }
    }

    private static Path followLinks(Path path) throws IOException {
        Path target = path.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new IOException("its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static Destination beside(String name, Path target) throws IOException {
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new IOException("it is read-only");
        }
        Path file = target.resolveSibling(".frobenius-" + Long.toHexString(System.nanoTime()) + ".part");
        OutputStream stream = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
        file.toFile().deleteOnExit();
        PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (old != null && Files.exists(target)) {
            Files.setPosixFilePermissions(file, old.readAttributes().permissions());
        }
        return new Destination(name, stream, Optional.of(new Draft(file, target)));
    }

    /** Writes bytes, without a buffer. */
    public void write(byte[] bytes) {
        try {
            stream.write(bytes);
        } catch (IOException e) {
            throw Failures.writing(name, e);
        }
    }

    /** Returns whether {@link #commit} would replace a file. */
    public boolean replacesFile() {
        return draft.isPresent() && Files.exists(draft.get().target);
    }

    /** Declares the output complete. */
    public void commit() {
        if (draft.isEmpty()) {
            return;
        }
        try {
            stream.close();
            try (FileChannel written = FileChannel.open(draft.get().file, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(draft.get().file, draft.get().target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw Failures.writing(name, e);
        }
    }

    /** Discards a file that was not committed. */
    @Override
    public void close() {
        if (draft.isPresent()) {
            try {
                stream.close();
                Files.deleteIfExists(draft.get().file);
            } catch (IOException e) {
                throw Failures.writing(name, e);
            }
        }
    }
}
