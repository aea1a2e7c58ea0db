package dev.gapless.instances.table;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells a cell that lists machines from one that names a machine. */
final class MachineLists {
    /** A machine column with this title holds one name a cell, whatever the names look like. */
    static final String SINGLE_TITLE = "machine (one name)";

    private static final Pattern LISTING =
            Pattern.compile("(?iu)[,;|/\\r\\n\\t、，；／｜،؛或]|(?<=\\s)(?:or|oder|ou|o|یا|или)(?=\\s++\\S)");
    private static final Pattern JOINING = Pattern.compile("(?iu)[+&\\\\和]|(?<=\\s)(?:and|und|et|y|و|и)(?=\\s)");
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]++");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]++");
    private static final Pattern BRACKETS = Pattern.compile("^[\\[({'\"]++|[\\])}'\"]++$");
    private static final Pattern ANY = Pattern.compile("(?i)any|all|either|\\*");
    private static final Pattern NUMBERED = Pattern.compile("\\D*+\\d++");

    private final Set<String> names;

    MachineLists(Collection<String> names) {
        this.names = names.stream().map(MachineLists::lower).collect(Collectors.toSet());
    }

    /** Whether the cell stands for any machine, or for a range of them, so that it cannot be cut into names. */
    boolean isOpen(String cell) {
        List<String> parts = split(PUNCTUATION, cell);
        return (names.size() > 1 && ANY.matcher(cell).matches())
                || (listed(cell).isEmpty()
                        && parts.size() > 1
                        && (areKnown(parts) || areSiblings(parts, false) || repeatsItsStem(parts)));
    }

    /** The machines, if the cell may be a list. Signs that are common in names need the parts to look like machines. */
    Optional<List<String>> listed(String cell) {
        List<String> listed = split(LISTING, cell);
        if (listed.size() > 1) {
            return Optional.of(listed);
        }
        List<String> joined = split(JOINING, cell);
        if (joined.size() > 1
                && (joined.stream().anyMatch(part -> names.contains(lower(part)))
                        || joined.stream().allMatch(Vocabulary.EQUIPMENT::isIn)
                        || areSiblings(joined, true))) {
            return Optional.of(joined);
        }
        List<String> spaced = split(SPACE, cell);
        return spaced.size() > 1 && (areKnown(spaced) || areSiblings(spaced, true))
                ? Optional.of(spaced)
                : Optional.empty();
    }

    boolean isDoubtful(String cell) {
        return listed(cell).isPresent() || isOpen(cell);
    }

    private boolean areKnown(List<String> parts) {
        return parts.stream().allMatch(part -> names.contains(lower(part)));
    }

    /** As "Machine 1 - Machine 3" does. */
    private static boolean repeatsItsStem(List<String> parts) {
        return parts.size() >= 4 && parts.get(0).equalsIgnoreCase(parts.get(2)) && !NumberStyle.isNumber(parts.get(0));
    }

    /** As M1 and M2 are. */
    private static boolean areSiblings(List<String> parts, boolean bareNumbers) {
        Set<String> stems =
                parts.stream().map(part -> lower(part).replaceAll("\\d", "")).collect(Collectors.toSet());
        return parts.stream().allMatch(NUMBERED.asMatchPredicate())
                && stems.size() == 1
                && (bareNumbers || !stems.contains(""));
    }

    private static List<String> split(Pattern separator, String cell) {
        List<String> parts = separator
                .splitAsStream(cell)
                .map(CellText::trim)
                .filter(part -> !part.isEmpty())
                .toList();
        boolean enclosed = parts.size() > 1 && "[({".indexOf(cell.charAt(0)) >= 0;
        return enclosed
                ? parts.stream()
                        .map(part -> BRACKETS.matcher(part).replaceAll(""))
                        .toList()
                : parts;
    }

    private static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
