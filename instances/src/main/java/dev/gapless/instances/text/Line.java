package dev.gapless.instances.text;

import dev.gapless.instances.source.Characters;
import dev.gapless.instances.source.Located;
import dev.gapless.instances.source.Place;
import dev.gapless.instances.source.Source;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** The words of a line that holds any, without its comment. */
record Line(String source, int number, List<String> words) implements Located {
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final int MOST_WORDS = 4_000_000;
    private static final int LONGEST_WORD = 10_000;
    private static final char NEXT_LINE = 0x85;
    private static final char LINE_SEPARATOR = 0x2028;

    static List<Line> allOf(Source source) {
        requireFewWords(source);
        List<Line> lines = new ArrayList<>();
        int number = 0;
        Iterator<String> texts = source.text()
                .replace(NEXT_LINE, '\n')
                .replace(LINE_SEPARATOR, '\n')
                .lines()
                .iterator();
        while (texts.hasNext()) {
            String text = Characters.plain(texts.next());
            number++;
            int comment = text.indexOf('#');
            String content = (comment < 0 ? text : text.substring(0, comment)).strip();
            if (!content.isEmpty()) {
                lines.add(new Line(source.name(), number, List.of(SPACE.split(content))));
            }
        }
        return lines;
    }

    /** Counts before anything is allocated. */
    private static void requireFewWords(Source source) {
        String text = source.text();
        int words = 0;
        int length = 0;
        for (int i = 0; i < text.length(); i++) {
            boolean visible = Characters.plain(text.charAt(i)) > ' ' && text.charAt(i) != NEXT_LINE;
            if (visible && length == 0 && ++words > MOST_WORDS) {
                throw source.error("the file holds too many numbers; expected at most " + MOST_WORDS + ".");
            }
            length = visible ? length + 1 : 0;
            if (length > LONGEST_WORD) {
                throw source.error("the file has over " + LONGEST_WORD
                        + " characters without a space; expected numbers with spaces between them.");
            }
        }
    }

    boolean is(String label) {
        return words.size() == 1 && words.get(0).equalsIgnoreCase(label);
    }

    void requireSize(int expected, String what) {
        if (words.size() != expected) {
            throw error("the line has " + words.size() + " numbers; expected " + expected + ", " + what + ".");
        }
    }

    @Override
    public Place place() {
        return new Place(source, number, "");
    }

    Cursor cursor() {
        return new Cursor(this);
    }
}
