package dev.gapless.instances.text;

import dev.gapless.core.ShopBuilder;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.instances.source.Numbers;
import dev.gapless.instances.source.Place;
import dev.gapless.instances.source.Request;
import dev.gapless.instances.source.Source;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a single-mode project of PSPLIB. Activity 7 becomes job A7, alone on machine M7, so only resources bind it. */
public final class ProjectFile {
    private static final int MOST = 1_000_000;
    private static final String PROJECT = "PROJECT INFORMATION";
    private static final String PRECEDENCES = "PRECEDENCE RELATIONS";
    private static final String REQUESTS = "REQUESTS/DURATIONS";
    private static final String CAPACITIES = "RESOURCEAVAILABILITIES";
    private static final List<String> TITLES = List.of(PROJECT, PRECEDENCES, REQUESTS, CAPACITIES);
    private static final Pattern MARK = Pattern.compile("(?m)^ *+" + PRECEDENCES + ":");
    private static final Pattern CAPTION = Pattern.compile("(?i)\\*+|--+|pronr.*|jobnr.*|[RND]\\d*");

    private final Source source;
    private final List<Line> head = new ArrayList<>();
    private final Map<String, List<Line>> sections = new HashMap<>();

    private ProjectFile(Source source) {
        this.source = source;
        List<Line> current = head;
        for (Line line : Line.allOf(source)) {
            String title = String.join(" ", line.words()).replace(":", "").strip();
            if (TITLES.contains(title)) {
                current = new ArrayList<>();
                if (sections.put(title, current) != null) {
                    throw line.error(title + " appears twice; expected one project in a file.");
                }
            } else if (!CAPTION.matcher(line.words().get(0)).matches()) {
                current.add(line);
            }
        }
    }

    public static boolean recognises(Source source) {
        return MARK.matcher(source.text()).find()
                || (source.extension().equals(".sm") && !TextInstances.recognises(source));
    }

    public static ShopInstance read(Source source, Request request) {
        request.choose(List.of(source.stem()), source.place());
        ShopInstance shop = new ProjectFile(source).shop();
        request.notes().accept("read as a PSPLIB project; its horizon, due date and tardiness cost are not used.");
        return source.check(() -> request.overrides().apply(shop, ShopObjective.MAKESPAN));
    }

    private ShopInstance shop() {
        int count = stated("jobs");
        List<List<Integer>> before = predecessors(count);
        for (String kind : List.of("nonrenewable", "doubly constrained")) {
            if (stated("- " + kind) > 0) {
                throw source.error("the project has " + kind + " resources, which are not supported; expected only"
                        + " renewable ones, as in PSPLIB's single-mode sets.");
            }
        }
        ShopBuilder shop = new ShopBuilder(source.stem(), ShopObjective.MAKESPAN);
        int resources = addResources(shop);
        Cursor project = rows(PROJECT, 1).get(0).cursor();
        project.whole("the project's number", 0, MOST);
        project.whole("the number of activities", 0, MOST);
        int release = project.whole("the release date", 0, Integer.MAX_VALUE);
        List<Line> requests = rows(REQUESTS, count);
        boolean sourceIsDummy = false;
        for (int activity = 1; activity <= count; activity++) {
            Cursor row = rowOf(activity, requests);
            row.whole("the mode", 1, 1);
            BigDecimal duration = row.duration();
            int[] uses = amounts(row, resources, "a request");
            if (duration.signum() == 0 && isEnd(activity, before)) {
                sourceIsDummy |= activity == 1;
                continue;
            }
            shop.job("A" + activity).release(release).operation("M" + activity, duration.doubleValue());
            for (int predecessor : before.get(activity - 1)) {
                if (predecessor > 1 || !sourceIsDummy) {
                    shop.after("A" + predecessor);
                }
            }
            IntStream.range(0, resources).filter(r -> uses[r] > 0).forEach(r -> shop.uses("R" + (r + 1), uses[r]));
        }
        return source.check(shop::build);
    }

    /** Whether it is the first activity and follows none, or the last and precedes none. */
    private static boolean isEnd(int activity, List<List<Integer>> before) {
        return activity == 1
                ? before.get(0).isEmpty()
                : activity == before.size() && before.stream().noneMatch(list -> list.contains(activity));
    }

    private List<List<Integer>> predecessors(int count) {
        List<Line> lines = rows(PRECEDENCES, count);
        List<List<Integer>> before = new ArrayList<>();
        lines.forEach(line -> before.add(new ArrayList<>()));
        for (int activity = 1; activity <= count; activity++) {
            Cursor row = rowOf(activity, lines);
            int modes = row.whole("the number of modes", 1, MOST);
            if (modes > 1) {
                throw lines.get(activity - 1)
                        .error("activity " + activity + " has " + modes + " modes, and multi-mode projects are not"
                                + " supported; expected a single-mode file (.sm).");
            }
            for (int left = row.whole("the number of successors", 0, count); left > 0; left--) {
                before.get(row.whole("a successor", 1, count) - 1).add(activity);
            }
            row.requireEnd("the successors");
        }
        return before;
    }

    private int addResources(ShopBuilder shop) {
        int resources = stated("- renewable");
        if (resources > 0) {
            int[] capacities = amounts(rows(CAPACITIES, 1).get(0).cursor(), resources, "a capacity");
            IntStream.range(0, resources).forEach(r -> shop.resource("R" + (r + 1), capacities[r]));
        }
        return resources;
    }

    private static int[] amounts(Cursor row, int resources, String what) {
        int[] amounts = IntStream.range(0, resources)
                .map(resource -> row.whole(what, 0, Integer.MAX_VALUE))
                .toArray();
        row.requireEnd("a number for each of the " + resources + " renewable resources");
        return amounts;
    }

    private static Cursor rowOf(int activity, List<Line> lines) {
        Line line = lines.get(activity - 1);
        Cursor row = line.cursor();
        if (row.whole("the activity's number", 0, MOST) != activity) {
            throw line.error("the line is for activity " + line.words().get(0) + "; expected " + activity + " next.");
        }
        return row;
    }

    private List<Line> rows(String title, int expected) {
        List<Line> rows = sections.get(title);
        if (rows == null) {
            throw source.error("the section " + title + " is missing; check that the file is complete.");
        }
        if (rows.size() != expected) {
            throw source.error(
                    "the section " + title + " has " + rows.size() + " lines of data; expected " + expected + ".");
        }
        return rows;
    }

    /** The number after the colon, in the line of the file's head that begins with a label. */
    private int stated(String label) {
        for (Line line : head) {
            String text = String.join(" ", line.words());
            if (text.toLowerCase(Locale.ROOT).startsWith(label) && text.contains(":")) {
                String number = text.substring(text.indexOf(':') + 1).strip().split(" ", 2)[0];
                return line.check(() -> Numbers.whole(Place.quote(label), number, 0, MOST));
            }
        }
        throw source.error("no line begins with \"" + label + "\"; expected the head of a PSPLIB file.");
    }
}
