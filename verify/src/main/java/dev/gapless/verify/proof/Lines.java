package dev.gapless.verify.proof;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Reads a proof line by line, and each line word by word. */
final class Lines {
    static final int MAX_BYTES = 8_000_000;
    static final int MAX_DIGITS = 64;
    private static final Pattern DECIMAL = Pattern.compile("-?[0-9]+(\\.[0-9]+)?");

    private final InputStream source;
    private final byte[] buffer = new byte[1 << 16];
    private int filled;
    private int taken;
    private byte[] bytes = new byte[256];
    private long number;
    private String line = "";
    private int at;

    Lines(InputStream source) {
        this.source = source;
    }

    long number() {
        return number;
    }

    /** Moves to the next line, if there is one. */
    boolean advance() throws IOException {
        number++;
        int length = 0;
        int next = read();
        if (next < 0) {
            return false;
        }
        for (; next >= 0 && next != '\n'; next = read()) {
            if (length == bytes.length) {
                BadProof.limit(length + 1L, MAX_BYTES, "bytes in a line");
                bytes = Arrays.copyOf(bytes, Math.min(2 * length, MAX_BYTES));
            }
            bytes[length++] = (byte) next;
        }
        if (length > 0 && bytes[length - 1] == '\r') {
            length--;
        }
        try {
            line = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes, 0, length))
                    .toString();
        } catch (CharacterCodingException e) {
            throw new BadProof("the text is not UTF-8");
        }
        at = 0;
        return true;
    }

    private int read() throws IOException {
        while (taken == filled) {
            filled = source.read(buffer);
            taken = 0;
        }
        return filled < 0 ? -1 : buffer[taken++] & 0xff;
    }

    boolean hasWord() {
        return at <= line.length();
    }

    void end() {
        BadProof.unless(!hasWord(), "the line has too many words, or ends in a space");
    }

    String word() {
        int space = line.indexOf(' ', at);
        int end = space < 0 ? line.length() : space;
        BadProof.unless(end > at, "a word is missing; words are separated by one space");
        String word = line.substring(at, end);
        at = end + 1;
        return word;
    }

    /** A JSON string. */
    String name() {
        BadProof.unless(character() == '"', "expected a name in double quotes");
        StringBuilder name = new StringBuilder();
        for (char next = character(); next != '"'; next = character()) {
            name.append(next == '\\' ? escaped() : next);
        }
        BadProof.unless(at == line.length() || line.charAt(at) == ' ', "expected a space after a name");
        at++;
        return name.toString();
    }

    private char escaped() {
        char kind = character();
        if (kind == 'u') {
            String digits = "" + character() + character() + character() + character();
            BadProof.unless(digits.chars().allMatch(HexFormat::isHexDigit), "a name has a bad escape");
            return (char) HexFormat.fromHexDigits(digits);
        }
        int index = "\"\\/bfnrt".indexOf(kind);
        BadProof.unless(index >= 0, "a name has a bad escape");
        return "\"\\/\b\f\n\r\t".charAt(index);
    }

    private char character() {
        BadProof.unless(at < line.length(), "a name is missing or has no closing quote");
        return line.charAt(at++);
    }

    static BigDecimal decimal(String word) {
        BadProof.limit(word.length(), MAX_DIGITS, "characters in a number");
        if (isCount(word)) {
            return BigDecimal.valueOf(Long.parseLong(word));
        }
        if (!DECIMAL.matcher(word).matches()) {
            throw new BadProof("expected a number but found " + quote(word));
        }
        return new BigDecimal(word);
    }

    static long count(String word) {
        if (!isCount(word)) {
            throw new BadProof("expected a whole number of at most 18 digits but found " + quote(word));
        }
        return Long.parseLong(word);
    }

    private static boolean isCount(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (word.charAt(i) < '0' || word.charAt(i) > '9') {
                return false;
            }
        }
        return !word.isEmpty() && word.length() <= 18;
    }

    /** Text from the proof, made fit for a message. */
    static String quote(String word) {
        String brief = word.length() > 80 ? word.substring(0, 80) + "..." : word;
        return '"' + brief.replaceAll("\\p{Cc}", "?") + '"';
    }
}
