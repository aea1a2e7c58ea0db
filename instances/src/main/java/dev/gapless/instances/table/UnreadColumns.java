package dev.gapless.instances.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Refuses to pass over a column that would change the answer. A column that a reader uses never gets here.
 *
 * <p>{@code costs} are those of due date, weight and tardiness rate that would bear on the objective.
 */
record UnreadColumns(TableCells table, Set<Heading> costs) {
    private static final Pattern NOTHING =
            Pattern.compile("(?i)'?[\\p{Pd}\\x{2212}]*+|n/?a|none|null|no|false|\\[]|0++([.,:]0++)*+");
    private static final Pattern ONE = Pattern.compile("1([.,]0{1,2})?|");
    private static final Pattern ZERO = Pattern.compile("0++");
    private static final Map<String, Vocabulary> SYMBOLS = Map.of(
            "r", Vocabulary.RELEASE,
            "rj", Vocabulary.RELEASE,
            "ri", Vocabulary.RELEASE,
            "est", Vocabulary.RELEASE,
            "s", Vocabulary.SETUP,
            "sj", Vocabulary.SETUP,
            "si", Vocabulary.SETUP);
    private static final Map<Vocabulary, String> CONSTRAINTS = new TreeMap<>(Map.of(
            Vocabulary.RELEASE, "release times",
            Vocabulary.SETUP, "setup times",
            Vocabulary.PRECEDENCE, "precedences",
            Vocabulary.WAIT, "waits or lags",
            Vocabulary.TRANSPORT, "transport times",
            Vocabulary.TIME_WINDOW, "fixed times or downtime",
            Vocabulary.RESOURCE, "capacities, speeds or resources"));

    private static final Set<String> IN_JSON = Set.copyOf(CONSTRAINTS.values());

    /** The constraint that a title names, of those that no table can hold. */
    static Optional<Vocabulary> constraint(String title) {
        return CONSTRAINTS.keySet().stream()
                .filter(words -> words.isIn(title) && !Vocabulary.REMARK.isIn(title))
                .findFirst();
    }

    void requireHarmless(List<Integer> unread) {
        Map<Integer, String> found = new LinkedHashMap<>();
        unread.stream()
                .filter(column -> !table.isChosen(column))
                .forEach(column -> content(column).ifPresent(content -> found.put(column, content)));
        if (found.isEmpty()) {
            return;
        }
        boolean one = found.size() == 1;
        throw table.at(table.header(), -1)
                .error(found.entrySet().stream()
                                .map(entry -> table.describe(entry.getKey()) + " seems to hold " + entry.getValue())
                                .collect(Collectors.joining(", and "))
                        + ". That would change the answer, and " + (one ? "it is" : "they are")
                        + " not read. To solve without " + (one ? "it" : "them") + ", pass "
                        + table.option(found.keySet(), ColumnChoices.IGNORE) + "."
                        + (table.has(Heading.DURATION)
                                ? ""
                                : " For a machine of that name, write machine-times in place of ignore.")
                        + (found.values().stream().anyMatch(IN_JSON::contains)
                                ? " A shop in the JSON format can hold such constraints: see docs/general-shop.md."
                                : ""));
    }

    private Optional<String> content(int column) {
        String title = table.title(column);
        Optional<Vocabulary> constraint =
                constraint(title).or(() -> Optional.ofNullable(SYMBOLS.get(TableHeader.key(title))));
        if (constraint.isPresent()) {
            boolean idle = switch (constraint.get()) {
                case RESOURCE -> all(column, ONE);
                // A 0 may be a job's number, a ban on waiting or a start at once.
                case PRECEDENCE, TIME_WINDOW -> all(column, NOTHING) && (!any(column, ZERO) || all(column, ZERO));
                case WAIT -> all(column, NOTHING) && !(Vocabulary.words(title).contains("max") && any(column, ZERO));
                default -> all(column, NOTHING);
            };
            return idle ? Optional.empty() : constraint.map(CONSTRAINTS::get);
        }
        if (Vocabulary.REMARK.isIn(title) || table.cells(column).allMatch(String::isEmpty)) {
            return Optional.empty();
        }
        return cost(column, title).or(() -> all(column, NOTHING) ? Optional.empty() : other(column, title));
    }

    private Optional<String> cost(int column, String title) {
        if (table.cells(column).noneMatch(NumberStyle::isNumber) || all(column, ONE)) {
            return Optional.empty();
        }
        if (costs.contains(Heading.TARDINESS)
                && (Vocabulary.RATE.isIn(title)
                        || isUnder(column, Heading.EARLINESS, Heading.TARDINESS, Heading.WIP))) {
            return Optional.of("cost rates");
        }
        boolean weights =
                isUnder(column, Heading.WEIGHT) || (!table.has(Heading.WEIGHT) && Vocabulary.WEIGHT.isIn(title));
        if (costs.contains(Heading.WEIGHT) && weights) {
            return Optional.of("the jobs' weights");
        }
        return costs.contains(Heading.DUE) && !table.has(Heading.DUE) && Vocabulary.DUE.isIn(title)
                ? Optional.of("due dates")
                : Optional.empty();
    }

    private Optional<String> other(int column, String title) {
        if (Vocabulary.MACHINE_CHOICE.isIn(title)
                || isUnder(column, Heading.MACHINE)
                || refersToOthers(column, Heading.MACHINE)
                || (MachineEvidence.isTagged(title)
                        && table.has(Heading.MACHINE)
                        && Vocabulary.words(title).size() == 2)) {
            return Optional.of("a choice of machines");
        }
        if (refersToOthers(column, Heading.JOB)) {
            return Optional.of("other jobs' names, as precedences do");
        }
        if (isUnder(column, Heading.MACHINES) && !all(column, ONE) && !countsTheMachines(column)) {
            return Optional.of("several machines for an operation");
        }
        if (!table.has(Heading.ROUTE) && Vocabulary.ROUTE.isIn(title) && table.variesWithinAJob(column)) {
            return Optional.of("alternative routes, which need a numbered column titled route");
        }
        // Beside an end, a start is that of an earlier plan.
        if (Vocabulary.START.isIn(title)) {
            return IntStream.range(0, table.width()).mapToObj(table::title).anyMatch(Vocabulary.END::isIn)
                    ? Optional.empty()
                    : Optional.of("release times or fixed starts");
        }
        boolean harmless =
                Vocabulary.DESCRIPTIVE.isIn(title) || Vocabulary.END.isIn(title) || Vocabulary.DUE.isIn(title);
        return Vocabulary.TIME.isIn(title) && !harmless && table.cells(column).anyMatch(NumberStyle::isNumber)
                ? Optional.of("times beside the durations")
                : Optional.empty();
    }

    /** Whether the cells name the jobs or machines of other rows, whatever the title. Numbers may do so by chance. */
    private boolean refersToOthers(int column, Heading heading) {
        int own = table.column(heading);
        Set<String> names =
                table.cells(own).filter(name -> !NumberStyle.isNumber(name)).collect(Collectors.toSet());
        return !Vocabulary.DESCRIPTIVE.isIn(table.title(column))
                && table.rows().stream()
                        .filter(row -> !NOTHING.matcher(row.text(column)).matches())
                        .allMatch(row -> names.contains(row.text(column))
                                && !row.text(column).equals(row.text(own)));
    }

    private boolean countsTheMachines(int column) {
        String count = Long.toString(
                table.cells(table.column(Heading.MACHINE)).distinct().count());
        return table.cells(column).allMatch(cell -> cell.isEmpty() || cell.equals(count));
    }

    private boolean isUnder(int column, Heading... headings) {
        return List.of(headings).stream().anyMatch(heading -> table.column(heading) == column);
    }

    private boolean all(int column, Pattern pattern) {
        return table.cells(column).allMatch(pattern.asMatchPredicate());
    }

    private boolean any(int column, Pattern pattern) {
        return table.cells(column).anyMatch(pattern.asMatchPredicate());
    }
}
