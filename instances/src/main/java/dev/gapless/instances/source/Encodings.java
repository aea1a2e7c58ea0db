package dev.gapless.instances.source;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Finds how a text file was saved. */
final class Encodings {
    private static final int SAMPLE = 4096;
    private static final int FIRST_LETTER = 0xC0;

    private Encodings() {}

    static String decode(byte[] bytes, Place place, Consumer<String> notes) {
        Charset charset = marked(bytes).or(() -> unmarkedUtf16(bytes)).orElse(null);
        if (charset != null && !isValid(bytes, charset)) {
            throw place.error("this begins as " + charset + " text but is damaged; save it again as UTF-8.");
        }
        boolean guessed = charset == null && !isValid(bytes, StandardCharsets.UTF_8);
        if (charset == null) {
            charset = guessed ? codePage(bytes) : StandardCharsets.UTF_8;
        }
        String text = new String(bytes, charset);
        if (text.indexOf(0) >= 0) {
            throw place.error("this is not UTF-8 text, nor text in another encoding we know; save it as UTF-8.");
        }
        if (guessed) {
            notes.accept("the file is not UTF-8; read as " + charset + ". If names look wrong, save it as UTF-8.");
        }
        return text;
    }

    private static Optional<Charset> marked(byte[] bytes) {
        if (begins(bytes, 0xEF, 0xBB, 0xBF)) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        if (begins(bytes, 0xFF, 0xFE, 0, 0) || begins(bytes, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (begins(bytes, 0xFF, 0xFE) || begins(bytes, 0xFE, 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        return Optional.empty();
    }

    private static boolean begins(byte[] bytes, int... mark) {
        return bytes.length >= mark.length
                && IntStream.range(0, mark.length).allMatch(i -> Byte.toUnsignedInt(bytes[i]) == mark[i]);
    }

    /** Spaces, line ends and digits have a zero byte in UTF-16, always on the same side. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int[] zeros = new int[2];
        for (int i = 0; i < Math.min(bytes.length, SAMPLE); i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most <= Math.min(bytes.length, SAMPLE) / 32 || most < 4 * Math.min(zeros[0], zeros[1])) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static boolean isValid(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer discarded = CharBuffer.allocate(SAMPLE);
        CoderResult result = CoderResult.OVERFLOW;
        while (result.isOverflow()) {
            result = decoder.decode(input, discarded.clear(), true);
        }
        return !result.isError();
    }

    /** A Persian or Arabic word is all high bytes, whereas an accented letter stands among plain ones. */
    private static Charset codePage(byte[] bytes) {
        int amongHigh = 0;
        int amongPlain = 0;
        for (int i = 1; i < bytes.length; i++) {
            int low = Math.min(Byte.toUnsignedInt(bytes[i - 1]), Byte.toUnsignedInt(bytes[i]));
            int high = Math.max(Byte.toUnsignedInt(bytes[i - 1]), Byte.toUnsignedInt(bytes[i]));
            if (high >= FIRST_LETTER && low >= 0x80) {
                amongHigh++;
            } else if (high >= FIRST_LETTER && Character.isLetter(low)) {
                amongPlain++;
            }
        }
        return Charset.forName(amongHigh > amongPlain ? "windows-1256" : "windows-1252");
    }
}
