package dev.gapless.instances.solution;

import dev.gapless.core.Instance;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.instances.source.Numbers;
import dev.gapless.instances.source.Place;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A table of start times under a header, parted by commas, tabs, semicolons or spaces. */
final class StartTable {
    private static final Map<String, String> SYNONYMS = Map.of(
            "job", "job|order|j",
            "route", "route|routing|plan",
            "operation", "operation|op|step|task",
            "machine", "machine|resource|mach|m",
            "start", "start|begin|starting",
            "end", "end|finish|completion|stop");
    private static final Pattern DURATION =
            Pattern.compile("(duration|dur|length|pj?|(processing|process|proc|run)(time)?)"
                    + "(in)?(s|secs?|seconds|mins?|minutes|h|hrs?|hours|days?)?");

    private final Map<String, List<Word>> columns = new HashMap<>();
    private final List<String> notes = new ArrayList<>();

    private StartTable() {}

    /** Empty unless the first line is a header. */
    static Optional<Form> read(SolutionText text, Instance instance) {
        String first = text.lines().stream()
                .filter(line -> !line.isBlank())
                .findFirst()
                .orElse("");
        Predicate<String> job = Roster.jobs(instance).known();
        if (Stream.of(first.split("[\\s,;]+", -1))
                .noneMatch(cell -> !job.test(cell) && column(cell).equals("start"))) {
            if (first.matches("(?i)\"?job\"?[,;\\t].*") && !job.test("job")) {
                throw text.place(text.lines().indexOf(first) + 1).error("the header has no start column; add one.");
            }
            return Optional.empty();
        }
        StartTable table = new StartTable();
        table.parse(
                text,
                Stream.of("\t", ",", ";").filter(first::contains).findFirst().orElse(" "));
        Schedule schedule = StartCompletion.complete(instance, table.starts(instance), table.notes::add);
        return Optional.of(new Form("a table of start times", new StatedSolution.Timed(schedule), table.notes));
    }

    private static String column(String heading) {
        String plain = heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
        return SYNONYMS.entrySet().stream()
                .filter(names -> plain.matches("(" + names.getValue() + ")(id|name|no|nr|number|index|time)?"))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(DURATION.matcher(plain).matches() ? "duration" : "");
    }

    private void parse(SolutionText text, String delimiter) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        String body = text.lines().stream()
                .map(line ->
                        line.isBlank() || delimiter.equals(" ") ? line.strip().replaceAll("\\s+", " ") : line)
                .collect(Collectors.joining("\n"));
        List<String> header = List.of();
        int line = 0;
        try (CSVParser parser = CSVParser.parse(body, format)) {
            for (CSVRecord cells : parser) {
                line = (int) parser.getCurrentLineNumber();
                if (header.isEmpty()) {
                    header = header(cells.toList(), text.place(line));
                } else if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                    add(header, cells, text.place(line));
                }
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw text.place(line + 1).error("a quote is out of place; put quotes around whole cells only.");
        }
    }

    private List<String> header(List<String> headings, Place place) {
        List<String> header = headings.stream().map(StartTable::column).toList();
        for (int at = 0; at < header.size(); at++) {
            if (header.get(at).isEmpty()) {
                notes.add("ignored the column " + Place.quote(headings.get(at)) + ".");
            } else if (columns.put(header.get(at), new ArrayList<>()) != null) {
                throw place.error("two columns give the " + header.get(at) + "; keep one.");
            }
        }
        if (!columns.containsKey("job") || !columns.containsKey("start")) {
            throw place.error("the header needs a job column and a start column; name them job and start.");
        }
        return header;
    }

    private void add(List<String> header, CSVRecord cells, Place place) {
        if (cells.size() != header.size()) {
            throw place.error(
                    "this row has " + cells.size() + " cells; expected " + header.size() + ", as in the header.");
        }
        for (int at = 0; at < header.size(); at++) {
            List<Word> column = columns.get(header.get(at));
            if (column != null) {
                column.add(new Word(cells.get(at), place));
            }
        }
    }

    /** Empty when the column is absent or blank throughout. */
    private List<Word> cells(String name) {
        List<Word> cells = columns.getOrDefault(name, List.of());
        List<Word> blank = cells.stream().filter(cell -> cell.text().isEmpty()).toList();
        if (!blank.isEmpty() && (blank.size() < cells.size() || name.equals("job") || name.equals("start"))) {
            throw blank.get(0).error("the " + name + " is blank; fill it in.");
        }
        return blank.isEmpty() ? cells : List.of();
    }

    private List<Start> starts(Instance instance) {
        List<String> jobs = Roster.jobs(instance).resolve(cells("job"), notes::add);
        List<String> machines = Roster.machines(instance).resolve(cells("machine"), notes::add);
        boolean shop = instance instanceof ShopInstance;
        int[] routes = positions("route", shop ? cells("route") : List.of(), jobs.size(), routeBase(instance, jobs));
        int[] operations =
                positions("operation", shop ? cells("operation") : List.of(), jobs.size(), base("operation"));
        List<Word> times = cells("start");
        List<Word> ends = cells("end");
        List<Word> lengths = columns.getOrDefault("duration", List.of());
        return IntStream.range(0, jobs.size())
                .mapToObj(at -> new Start(
                        times.get(at).place(),
                        jobs.get(at),
                        routes[at],
                        operations[at],
                        machines.isEmpty() ? null : machines.get(at),
                        times.get(at).time(),
                        ends.isEmpty() ? null : ends.get(at).time(),
                        lengths.isEmpty() || lengths.get(at).text().isEmpty()
                                ? null
                                : lengths.get(at).time()))
                .toList();
    }

    private int base(String column) {
        return cells(column).stream().anyMatch(cell -> cell.index() == 0) ? 0 : 1;
    }

    /** A schedule need not use anyone's first or last route, and then routes count as operations do. */
    private int routeBase(Instance instance, List<String> jobs) {
        List<Word> routes = cells("route");
        if (!(instance instanceof ShopInstance shop) || routes.isEmpty() || base("route") == 0) {
            return 0;
        }
        Map<String, Integer> counts = new HashMap<>();
        shop.jobs().forEach(job -> counts.put(job.name(), job.routes().size()));
        if (IntStream.range(0, jobs.size())
                .anyMatch(at -> routes.get(at).index() >= counts.getOrDefault(jobs.get(at), Integer.MAX_VALUE))) {
            return 1;
        }
        if (cells("operation").isEmpty()) {
            throw routes.get(0)
                    .error("routes may be numbered from 0 or from 1; add an operation column that counts"
                            + " the same way.");
        }
        return base("operation");
    }

    /** Counted from 1, or all 0 when not stated. */
    private int[] positions(String what, List<Word> cells, int rows, int base) {
        if (cells.isEmpty()) {
            return new int[rows];
        }
        int[] numbers = cells.stream()
                .mapToInt(cell -> cell.check(() -> Numbers.whole(what, cell.text(), 0, Integer.MAX_VALUE - 1)))
                .toArray();
        notes.add("took " + what + "s as numbered from " + base + ".");
        return Arrays.stream(numbers).map(number -> number + 1 - base).toArray();
    }
}
