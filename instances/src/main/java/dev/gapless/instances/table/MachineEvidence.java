package dev.gapless.instances.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Whether columns of numbers are machines. Numbers alone prove nothing: they could be anything's. */
final class MachineEvidence {
    private static final Pattern UNIT = Pattern.compile("[(\\[].*");
    private static final Pattern TAG = Pattern.compile("\\p{N}++|[a-z]");

    private final TableCells table;
    private final boolean several;
    private final boolean dashes;
    private final boolean series;
    private final boolean partlyTimes;

    MachineEvidence(TableCells table, List<Integer> candidates) {
        this.table = table;
        List<String> titles = candidates.stream().map(this::title).toList();
        several = candidates.size() > 1;
        dashes = candidates.stream().anyMatch(column -> hasDash(table, column));
        series = several && (areLettered(titles) || areNumbered(titles));
        partlyTimes = titles.stream().map(Vocabulary.TIME::isIn).distinct().count() > 1;
    }

    static boolean hasDash(TableCells table, int column) {
        return table.cells(column).anyMatch(cell -> !cell.isEmpty() && MachineColumns.meansCannot(cell));
    }

    /** As in lathe, M2 or Machine B. */
    private static boolean namesAMachine(String title) {
        List<String> words = Vocabulary.words(title);
        return Vocabulary.EQUIPMENT.isIn(title)
                || IntStream.range(1, words.size())
                        .anyMatch(at ->
                                TAG.matcher(words.get(at)).matches() && Vocabulary.MACHINE.isIn(words.get(at - 1)));
    }

    boolean supports(int column) {
        String title = title(column);
        // Times beside other columns are pairs of a machine and its time.
        if (partlyTimes && (Vocabulary.TIME.isIn(title) || Vocabulary.MACHINE.isIn(title))) {
            return false;
        }
        if (Vocabulary.DESCRIPTIVE.isIn(title) && !hasDash(table, column) && !series) {
            return false;
        }
        if (namesAMachine(title)) {
            return true;
        }
        if (Vocabulary.TIME.isIn(title) || Vocabulary.OPERATION.isIn(title)) {
            return false;
        }
        boolean gaps = dashes ? hasDash(table, column) : table.cells(column).anyMatch(String::isEmpty);
        return series || (several && gaps);
    }

    private String title(int column) {
        return UNIT.matcher(table.title(column)).replaceAll("");
    }

    private static boolean areLettered(List<String> titles) {
        List<String> keys = titles.stream().map(TableHeader::key).toList();
        return keys.stream().allMatch(key -> key.length() == 1)
                && IntStream.range(1, keys.size())
                        .allMatch(
                                at -> keys.get(at).charAt(0) == keys.get(at - 1).charAt(0) + 1);
    }

    private static boolean areNumbered(List<String> titles) {
        return titles.stream()
                        .map(title -> TableHeader.key(title).replaceAll("\\p{N}++", "#"))
                        .distinct()
                        .count()
                == 1;
    }
}
