package dev.gapless.instances.solution;

import dev.gapless.instances.source.Located;
import dev.gapless.instances.source.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words of a line, or of an innermost pair of brackets, which may span lines. */
record WordRow(Place place, @Nullable Word label, List<Word> words) implements Located {
    private static final Pattern LABEL = Pattern.compile("(?i)\\s*+(?:(?:machine|job)\\s++)?\"?([^:\"]++)\"?\\s*+:");
    private static final Pattern TOKEN = Pattern.compile("\"([^\"]*+)\"|'([^']*+)'|[\\[\\]()]|[^\\s,;\\[\\]()]++");

    static List<WordRow> split(SolutionText text) {
        List<WordRow> rows = new ArrayList<>();
        WordRow open = null;
        int depth = 0;
        for (int number = 1; number <= text.lines().size(); number++) {
            String line = text.lines().get(number - 1);
            Place place = text.place(number);
            Matcher label = LABEL.matcher(line);
            Matcher token = TOKEN.matcher(line);
            if (depth == 0 && label.lookingAt()) {
                open = new WordRow(place, new Word(label.group(1).strip(), place), new ArrayList<>());
                token.region(label.end(), line.length());
            }
            while (token.find()) {
                String word = token.group();
                if (word.equals("]") || word.equals(")")) {
                    if (--depth < 0) {
                        throw place.error("a bracket closes that was not opened; remove it.");
                    }
                    if (open != null) {
                        rows.add(open);
                    }
                    open = null;
                    continue;
                }
                open = open == null ? new WordRow(place, null, new ArrayList<>()) : open;
                if (word.equals("[") || word.equals("(")) {
                    depth++;
                } else if (!word.equals("->")) {
                    boolean quoted = token.group(1) != null || token.group(2) != null;
                    open.words().add(new Word(quoted ? word.substring(1, word.length() - 1) : word, place));
                }
            }
            if (depth == 0 && open != null) {
                rows.add(open);
                open = null;
            }
        }
        if (depth > 0) {
            throw text.place(text.lines().size()).error("the file ends too early; expected a closing bracket.");
        }
        if (rows.stream().allMatch(row -> row.words().isEmpty())) {
            throw text.place(0).error("there is no schedule here; expected jobs or start times.");
        }
        return rows;
    }
}
