package dev.gapless.instances;

import dev.gapless.core.InputException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** A file that is written whole or not at all, and never over an input. */
public final class OutputFile {
    private final Path path;

    /** Produces a file's text. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private interface Filler {
        void fill(Path file) throws IOException;
    }

    /** Finds out now, before any long work, whether the file can be written. */
    public OutputFile(Path path, List<Path> inputs) {
        this.path = path;
        try {
            if (Files.isDirectory(path)) {
                throw new InputException(path + " is a folder; name a file to write.");
            }
            for (Path input : inputs) {
                if (Files.exists(path) && Files.exists(input) && Files.isSameFile(path, input)) {
                    throw new InputException(path + " is also an input; name another file to write.");
                }
            }
            if (!isDevice()) {
                Files.delete(Files.createFile(draft()));
            }
        } catch (IOException failure) {
            throw unwritable(failure);
        }
    }

    /** A file in a folder that is made if need be. */
    public static OutputFile inFolder(Path folder, String name) {
        try {
            return new OutputFile(Files.createDirectories(folder).resolve(name), List.of());
        } catch (IOException failure) {
            throw new InputException("cannot make the folder " + folder + ". Choose another place.", failure);
        }
    }

    /** The part of the name after its last dot, in lower case. */
    public String ending() {
        String name = path.toString();
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    public void write(String text) {
        write(out -> out.write(text.stripTrailing() + "\n"));
    }

    public void write(Content content) {
        fill(file -> {
            try (Writer out = Files.newBufferedWriter(file)) {
                content.writeTo(out);
            }
        });
    }

    public void writeCompressed(Content content) {
        fill(file -> {
            try (Writer out = new BufferedWriter(
                    new OutputStreamWriter(new QuickGzip(Files.newOutputStream(file)), StandardCharsets.UTF_8))) {
                content.writeTo(out);
            }
        });
    }

    public void copy(Path source) {
        fill(file -> Files.write(file, Files.readAllBytes(source)));
    }

    private void fill(Filler filler) {
        try {
            if (isDevice()) {
                filler.fill(path);
                return;
            }
            Path draft = draft();
            try {
                filler.fill(draft);
                Files.move(draft, target(), StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw unwritable(failure);
        }
    }

    /** A pipe or a device is written in place: a rename would replace it. */
    private boolean isDevice() {
        return Files.exists(path) && !Files.isRegularFile(path);
    }

    private Path target() throws IOException {
        return Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
    }

    private Path draft() throws IOException {
        return target().resolveSibling(".gapless-"
                + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
    }

    private InputException unwritable(IOException failure) {
        String reason = failure instanceof NoSuchFileException
                ? "its folder does not exist"
                : failure instanceof AccessDeniedException
                        ? "permission denied"
                        : failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return new InputException("cannot write " + path + ": " + reason + ". Choose another place.", failure);
    }

    /** The usual level would take longer than the search for a proof. */
    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, 1 << 16);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
