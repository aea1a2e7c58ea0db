package dev.gapless.instances.text;

import java.util.ArrayList;
import java.util.List;

/** For each job, a line with the number of its routes and their lengths, then a line of pairs for each route. */
final class Routes {
    private Routes() {}

    static boolean begins(List<Line> lines) {
        List<String> counts = lines.get(1).words();
        return counts.get(0).equals(Integer.toString(counts.size() - 1));
    }

    static Reading read(Header header, List<Line> lines) {
        List<List<List<Pair>>> routes = new ArrayList<>();
        List<Integer> routeCounts = new ArrayList<>();
        int next = 1;
        for (int job = 1; job <= header.jobs(); job++) {
            Line counts = line(lines, next++, job);
            Cursor lengths = counts.cursor();
            int count = lengths.whole("the number of routes", 1, Header.MOST);
            counts.requireSize(count + 1, "the number of routes and the length of each");
            for (int route = 0; route < count; route++) {
                int length = lengths.whole("a route's length", 1, Header.MOST);
                routes.add(route(line(lines, next++, job), length, header.machines()));
            }
            routeCounts.add(count);
        }
        header.requireEnd(lines, next);
        return new Reading(Layout.ROUTES, routes, routeCounts, null);
    }

    private static List<List<Pair>> route(Line line, int length, int machines) {
        line.requireSize(2 * length, "a machine and a duration for each of " + length + " operations");
        Cursor numbers = line.cursor();
        List<List<Pair>> route = new ArrayList<>();
        while (route.size() < length) {
            route.add(List.of(numbers.pair(machines)));
        }
        return route;
    }

    private static Line line(List<Line> lines, int index, int job) {
        if (index == lines.size()) {
            throw lines.get(index - 1).error("the file ends early; expected another line for job " + job + ".");
        }
        return lines.get(index);
    }
}
