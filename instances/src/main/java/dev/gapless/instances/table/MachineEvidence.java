package dev.gapless.instances.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whether columns of numbers are machines. Numbers alone prove nothing: they could be anything's. */
final class MachineEvidence {
    private static final Pattern UNIT = Pattern.compile("[(\\[].*");
    private static final Pattern TAG = Pattern.compile("\\p{N}++|[a-z]");

    private final TableCells table;
    private final boolean several;
    private final List<Integer> candidates;
    private final boolean blanksCount;
    private final boolean series;
    private final boolean partlyTimes;

    MachineEvidence(TableCells table, List<Integer> candidates) {
        this.table = table;
        List<String> titles = candidates.stream().map(this::title).toList();
        several = candidates.size() > 1;
        this.candidates = candidates;
        blanksCount = candidates.stream().noneMatch(column -> hasDash(table, column))
                && titles.stream().filter(MachineEvidence::isTagged).count() < 2;
        series = several && (areLettered(titles) || areNumbered(titles));
        partlyTimes = titles.stream().map(Vocabulary.TIME::isIn).distinct().count() > 1;
    }

    static boolean hasDash(TableCells table, int column) {
        return table.cells(column).anyMatch(cell -> !cell.isEmpty() && MachineColumns.meansCannot(cell));
    }

    /** As in M2 or Machine B. */
    static boolean isTagged(String title) {
        List<String> words = Vocabulary.words(title);
        return IntStream.range(1, words.size())
                .anyMatch(at -> TAG.matcher(words.get(at)).matches() && Vocabulary.MACHINE.isIn(words.get(at - 1)));
    }

    /** Whether the titles run as Machine 1, Time 1, Machine 2, Time 2 do, in any language. */
    boolean arePairs() {
        List<String> keys = IntStream.range(0, table.width())
                .filter(column -> !table.isChosen(column) && !Vocabulary.EQUIPMENT.isIn(title(column)))
                .mapToObj(column -> TableHeader.key(title(column)))
                .toList();
        return IntStream.range(3, keys.size())
                .anyMatch(at -> keys.get(at - 3).contains("1")
                        && keys.get(at - 2).contains("1")
                        && keys.get(at - 3).replace('1', '2').equals(keys.get(at - 1))
                        && keys.get(at - 2).replace('1', '2').equals(keys.get(at)));
    }

    /** A machine that can do everything has no gaps, and is told by standing among others. */
    boolean supports(int column) {
        return shows(column)
                || (Stream.of(Vocabulary.TIME, Vocabulary.OPERATION, Vocabulary.DESCRIPTIVE)
                                .noneMatch(words -> words.isIn(title(column)))
                        && Stream.of(column - 1, column + 1)
                                .allMatch(beside -> candidates.contains(beside) && shows(beside)));
    }

    private boolean shows(int column) {
        String title = title(column);
        // Times beside other columns are pairs of a machine and its time.
        if (partlyTimes && (Vocabulary.TIME.isIn(title) || Vocabulary.MACHINE.isIn(title))) {
            return false;
        }
        if (Vocabulary.DESCRIPTIVE.isIn(title) && !hasDash(table, column) && !series) {
            return false;
        }
        if (Vocabulary.EQUIPMENT.isIn(title) || isTagged(title)) {
            return true;
        }
        if (Vocabulary.TIME.isIn(title) || Vocabulary.OPERATION.isIn(title)) {
            return false;
        }
        boolean gaps = blanksCount ? table.cells(column).anyMatch(String::isEmpty) : hasDash(table, column);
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
