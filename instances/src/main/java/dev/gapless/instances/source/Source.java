package dev.gapless.instances.source;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** A file's text, never blank and without a byte-order mark, and the name that messages call it by. */
public record Source(String name, String text) {
    private static final int MOST_MEGABYTES = 64;
    private static final char REPLACEMENT = 0xFFFD;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    public Source {
        if (!text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK) {
            text = text.substring(1);
        }
        if (text.isBlank()) {
            throw Place.of(name).error("the file is empty; check that it was saved.");
        }
    }

    public static Source read(Path file) {
        Place place = Place.of(file.toString());
        if (Files.isDirectory(file)) {
            throw place.error("this is a directory; expected a file.");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            byte[] bytes = stream.readNBytes(MOST_MEGABYTES << 20);
            if (stream.read() >= 0) {
                throw place.error("the file is too large; expected at most " + MOST_MEGABYTES + " MB.");
            }
            String text = new String(bytes, StandardCharsets.UTF_8);
            // That is quick, but replaces bad bytes silently.
            if (text.indexOf(REPLACEMENT) >= 0) {
                text = StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes))
                        .toString();
            }
            return new Source(file.toString(), text);
        } catch (NoSuchFileException missing) {
            throw place.error("no such file; check the path.");
        } catch (AccessDeniedException denied) {
            throw place.error("permission denied; expected a readable file.");
        } catch (CharacterCodingException notText) {
            throw place.error("this is not UTF-8 text; save it as UTF-8.");
        } catch (IOException failure) {
            throw place.error("the file cannot be read (" + failure.getMessage() + "); check the path.");
        }
    }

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
