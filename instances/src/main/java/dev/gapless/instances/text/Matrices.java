package dev.gapless.instances.text;

import dev.gapless.instances.source.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A matrix of durations and then one of machines, each with a row for a job and a column for an operation. */
final class Matrices {
    private static final int TAILLARD_NUMBERS = 6;

    private Matrices() {}

    /** The counts, which two seeds and two bounds may follow. */
    static Header taillardHeader(Line line) {
        if (line.words().size() > TAILLARD_NUMBERS) {
            line.requireSize(TAILLARD_NUMBERS, "the numbers of jobs and machines, two seeds and two bounds");
        }
        Cursor numbers = line.cursor();
        line.words().forEach(word -> numbers.decimal("a count, seed or bound"));
        return Header.of(new Line(
                line.source(), line.number(), line.words().stream().limit(2).toList()));
    }

    static Reading labelled(Header header, List<Line> lines) {
        requireLabel(lines, 1, "Times");
        requireLabel(lines, header.jobs() + 2, "Machines");
        List<Line> rows = new ArrayList<>(lines);
        rows.remove(header.jobs() + 2);
        rows.remove(1);
        return unlabelled(header, rows);
    }

    static Reading unlabelled(Header header, List<Line> lines) {
        int jobs = header.jobs();
        if (lines.size() <= 2 * jobs) {
            throw lines.get(lines.size() - 1)
                    .error("the matrices end after " + (lines.size() - 1) + " rows; expected " + jobs
                            + " of durations and " + jobs + " of machines.");
        }
        header.requireEnd(lines, 2 * jobs + 1);
        List<List<List<Pair>>> routes = new ArrayList<>();
        for (int job = 1; job <= jobs; job++) {
            routes.add(route(lines.get(job), lines.get(jobs + job), header.machines()));
        }
        return Reading.ofSingleRoutes(Layout.MATRICES, routes, null);
    }

    /** Whether the first of two differing matrices could be the machines: each of its rows names every machine once. */
    static boolean mayBeSwapped(Header header, List<Line> lines) {
        List<List<String>> rows = lines.stream().skip(1).map(Line::words).toList();
        List<List<String>> first = rows.subList(0, header.jobs());
        return !first.equals(rows.subList(header.jobs(), rows.size()))
                && IntStream.of(0, 1).anyMatch(base -> first.stream().allMatch(row -> isPermutation(row, base)));
    }

    private static boolean isPermutation(List<String> row, int base) {
        Set<String> words = new HashSet<>(row);
        return IntStream.range(base, base + row.size()).allMatch(machine -> words.contains(Integer.toString(machine)));
    }

    private static List<List<Pair>> route(Line durationRow, Line machineRow, int count) {
        durationRow.requireSize(count, "a duration for each operation");
        machineRow.requireSize(count, "a machine for each operation");
        Cursor durations = durationRow.cursor();
        Cursor machines = machineRow.cursor();
        Place place = machineRow.place();
        List<List<Pair>> route = new ArrayList<>();
        while (route.size() < count) {
            route.add(List.of(new Pair(machines.machine(count), durations.duration(), place)));
        }
        return route;
    }

    private static void requireLabel(List<Line> lines, int index, String label) {
        if (index >= lines.size()) {
            throw lines.get(lines.size() - 1)
                    .error("the instance ends early; expected the heading " + label + " and a row for each job.");
        }
        if (!lines.get(index).is(label)) {
            throw lines.get(index).error("expected the heading " + label + " here; check that each job has one row.");
        }
    }
}
