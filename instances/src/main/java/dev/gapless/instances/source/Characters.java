package dev.gapless.instances.source;

/** The plain equivalents of the spaces, digits and signs that word processors and Persian keyboards produce. */
public final class Characters {
    private static final char ARABIC_DECIMAL_SEPARATOR = 0x066B;
    private static final char MINUS_SIGN = 0x2212;
    private static final char END_OF_DOS_FILE = 0x1A;

    private Characters() {}

    /** For numbers and what stands between them; names keep their own characters. */
    public static String plain(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = plain(characters[i]);
        }
        return new String(characters);
    }

    public static char plain(char character) {
        if (character < 0x80) {
            return character == END_OF_DOS_FILE ? ' ' : character;
        }
        if (Character.isDigit(character)) {
            return (char) ('0' + Character.digit(character, 10));
        }
        if (Character.isSpaceChar(character) || Character.getType(character) == Character.FORMAT) {
            return ' ';
        }
        return switch (character) {
            case ARABIC_DECIMAL_SEPARATOR -> '.';
            case MINUS_SIGN -> '-';
            default -> character;
        };
    }
}
