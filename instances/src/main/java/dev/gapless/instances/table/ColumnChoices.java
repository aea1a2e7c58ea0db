package dev.gapless.instances.table;

import dev.gapless.core.InputException;
import dev.gapless.instances.source.Place;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code --columns} says that columns mean. A column is named by its title, or as in "column C". */
record ColumnChoices(List<Choice> all) {
    static final String IGNORE = "ignore";
    static final String MACHINE_LIST = "machine-list";
    static final String MACHINE_NAME = "machine-name";
    static final String MACHINE_TIMES = "machine-times";
    static final String UNKNOWN = "MEANING";
    static final List<String> MEANINGS = Stream.concat(
                    Stream.of(Heading.values()).map(Heading::label),
                    Stream.of(MACHINE_LIST, MACHINE_NAME, MACHINE_TIMES, IGNORE))
            .toList();

    private static final int LONGEST_TITLE = 60;
    private static final int MOST_SUGGESTED = 40;
    private static final Pattern CHOICE = Pattern.compile("([^=]++)=([^,=]*+)(?:,\\s*+|$)");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]++");
    private static final Pattern AWKWARD = Pattern.compile("[=\"$`\\\\!\\p{Cc}]");

    /** One entry, such as Bay=machine. */
    record Choice(String title, String meaning) {
        Optional<Heading> heading() {
            String label = meaning.equals(MACHINE_LIST) || meaning.equals(MACHINE_NAME) ? "machine" : meaning;
            return Stream.of(Heading.values())
                    .filter(heading -> heading.label().equals(label))
                    .findFirst();
        }

        /** The columns with this title, or failing that the one with this letter. */
        List<Integer> columns(TableRow header) {
            String wanted = plain(title);
            List<Integer> titled = IntStream.range(0, header.cells().size())
                    .filter(column -> plain(header.text(column)).equals(wanted))
                    .boxed()
                    .toList();
            if (titled.isEmpty() && wanted.matches("column [a-z]{1,3}")) {
                return List.of(
                        wanted.substring("column ".length()).chars().reduce(0, (sum, c) -> 26 * sum + c - 'a' + 1) - 1);
            }
            return titled;
        }
    }

    static ColumnChoices parse(@Nullable String option) {
        String text = option == null ? "" : option.strip();
        Map<String, Choice> choices = new LinkedHashMap<>();
        Matcher entry = CHOICE.matcher(text);
        for (int at = 0; at < text.length(); at = entry.end()) {
            if (!entry.region(at, text.length()).lookingAt() || entry.group(1).isBlank()) {
                throw new InputException("--columns has " + Place.quote(text.substring(at))
                        + "; expected TITLE=MEANING, as in --columns \"Bay=machine,Setup=ignore\".");
            }
            Choice choice = new Choice(entry.group(1).strip(), plain(entry.group(2)));
            if (!MEANINGS.contains(choice.meaning())) {
                throw new InputException("--columns gives " + Place.quote(choice.title()) + " the meaning "
                        + Place.quote(entry.group(2)) + "; expected one of " + String.join(", ", MEANINGS) + ".");
            }
            if (choices.put(plain(choice.title()), choice) != null) {
                throw new InputException("--columns names " + Place.quote(choice.title()) + " twice; keep one.");
            }
        }
        return new ColumnChoices(List.copyOf(choices.values()));
    }

    /** The whole option to pass: these choices, with the given meanings of columns added. */
    String with(TableRow header, Map<Integer, String> meanings) {
        List<String> entries = new ArrayList<>();
        all.stream()
                .filter(choice -> choice.columns(header).stream().noneMatch(meanings::containsKey))
                .forEach(choice -> entries.add(choice.title() + "=" + choice.meaning()));
        meanings.keySet().stream()
                .sorted()
                .limit(MOST_SUGGESTED)
                .forEach(column -> entries.add(name(header, column) + "=" + meanings.get(column)));
        return entries.stream().collect(Collectors.joining(",", "--columns \"", "\""))
                + (meanings.containsValue(UNKNOWN)
                        ? ", where " + UNKNOWN + " is job, operation, machine, duration, due or ignore"
                        : "");
    }

    /** What a title suggests, for the user to confirm. */
    static String guess(String title) {
        if (Vocabulary.TIME.isIn(title)) {
            return Heading.DURATION.label();
        }
        return Stream.of(Vocabulary.MACHINE, Vocabulary.OPERATION, Vocabulary.DUE, Vocabulary.JOB)
                .filter(words -> words.isIn(title))
                .map(words -> words.name().toLowerCase(Locale.ROOT))
                .findFirst()
                .orElse(UNKNOWN);
    }

    static String letters(int column) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
            letters.insert(0, (char) ('A' + rest % 26));
        }
        return letters.toString();
    }

    private static String name(TableRow header, int column) {
        String title = SPACES.matcher(header.text(column)).replaceAll(" ");
        boolean usable = !title.isEmpty()
                && title.length() <= LONGEST_TITLE
                && !AWKWARD.matcher(title).find()
                && new Choice(title, IGNORE).columns(header).size() == 1;
        return usable ? title : "column " + letters(column);
    }

    private static String plain(String text) {
        return SPACES.matcher(CellText.trim(text)).replaceAll(" ").toLowerCase(Locale.ROOT);
    }
}
