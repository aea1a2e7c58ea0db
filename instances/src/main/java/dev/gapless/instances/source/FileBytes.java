package dev.gapless.instances.source;

import dev.gapless.core.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads a file or standard input whole, up to the size limit. */
final class FileBytes {
    private static final int MOST_MEGABYTES = 64;
    private static final int MOST_BYTES = MOST_MEGABYTES << 20;

    private static @Nullable InputStream consumed;
    private static byte[] remembered = new byte[0];

    private FileBytes() {}

    static boolean isStandardInput(Path file) {
        return file.toString().equals("-");
    }

    static byte[] read(Path file) {
        Place place = Place.of(Source.nameOf(file));
        try {
            if (isStandardInput(file)) {
                return standardInput(place);
            }
            if (Files.isDirectory(file)) {
                throw place.error("this is a directory; expected a file.");
            }
            if (Files.size(file) > MOST_BYTES) {
                throw tooLarge(place);
            }
            try (InputStream stream = Files.newInputStream(file)) {
                return all(stream, place);
            }
        } catch (NoSuchFileException missing) {
            throw place.error("no such file; check the path.");
        } catch (AccessDeniedException denied) {
            throw place.error("permission denied; expected a readable file.");
        } catch (IOException failure) {
            throw place.error("the file cannot be read (" + failure.getMessage() + "); check the path.");
        }
    }

    private static synchronized byte[] standardInput(Place place) throws IOException {
        if (!System.in.equals(consumed)) {
            remembered = all(System.in, place);
            consumed = System.in;
        }
        return remembered.clone();
    }

    private static byte[] all(InputStream stream, Place place) throws IOException {
        byte[] bytes = stream.readNBytes(MOST_BYTES);
        if (stream.read() >= 0) {
            throw tooLarge(place);
        }
        return bytes;
    }

    private static InputException tooLarge(Place place) {
        return place.error("the file is too large; expected at most " + MOST_MEGABYTES + " MB.");
    }
}
