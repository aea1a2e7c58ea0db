package dev.gapless.instances.source;

/**
 * Where something stands in a file.
 *
 * @param line counts from 1; 0 for the file as a whole
 * @param detail a JSON path or a job's name; may be empty
 */
public record Place(String source, int line, String detail) implements Located {
    private static final int LONGEST_QUOTED = 40;

    public static Place of(String source) {
        return new Place(source, 0, "");
    }

    /** The user's text for a message, cut short so that a binary file does not flood the terminal. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
    }

    @Override
    public Place place() {
        return this;
    }

    @Override
    public String toString() {
        return source + (line > 0 ? ", line " + line : "") + (detail.isEmpty() ? "" : ", " + detail);
    }
}
