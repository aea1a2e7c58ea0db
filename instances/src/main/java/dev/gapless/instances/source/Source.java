package dev.gapless.instances.source;

import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;

/** A file's text, never blank and without a byte-order mark, and the name that messages call it by. */
public record Source(String name, String text) implements Located {
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    public Source {
        if (!text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK) {
            text = text.substring(1);
        }
        if (text.isBlank()) {
            throw Place.of(name).error("the file is empty; check that it was saved.");
        }
    }

    /** For files in which nobody need hear of a guessed code page. */
    public static Source read(Path file) {
        return read(file, note -> {});
    }

    public static Source read(Path file, Consumer<String> notes) {
        return of(nameOf(file), bytes(file), note -> notes.accept(nameOf(file) + ": " + note));
    }

    /** Decodes a file's bytes, telling {@code notes} if the encoding had to be guessed. */
    public static Source of(String name, byte[] bytes, Consumer<String> notes) {
        return new Source(name, Encodings.decode(bytes, Place.of(name), notes));
    }

    /** A file's content. The path {@code -} is standard input, which is read once and remembered. */
    public static byte[] bytes(Path file) {
        return FileBytes.read(file);
    }

    /** What messages call the file. */
    public static String nameOf(Path file) {
        return FileBytes.isStandardInput(file) ? "standard input" : file.toString();
    }

    @Override
    public Place place() {
        return Place.of(name);
    }

    /** The file's name without folders and extension. */
    public String stem() {
        String file = fileName();
        int dot = file.lastIndexOf('.');
        return dot > 0 ? file.substring(0, dot) : file;
    }

    /** In lower case and with its dot; empty if there is none. */
    public String extension() {
        return fileName().substring(stem().length()).toLowerCase(Locale.ROOT);
    }

    private String fileName() {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf(File.separatorChar)) + 1);
    }
}
