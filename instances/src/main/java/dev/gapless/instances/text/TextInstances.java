package dev.gapless.instances.text;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.text.Names;
import dev.gapless.instances.source.Characters;
import dev.gapless.instances.source.Format;
import dev.gapless.instances.source.Request;
import dev.gapless.instances.source.Source;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Reads the text formats of job shops. */
public final class TextInstances {
    private TextInstances() {}

    /** Whether the text has the labels of a collection, or begins with a header of counts. */
    public static boolean recognises(Source source) {
        List<String> start = source.text()
                .lines()
                .limit(1000)
                .filter(line -> line.length() < 1000)
                .map(line -> Characters.plain(line).strip())
                .toList();
        boolean counts = start.stream()
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .limit(1)
                .anyMatch(line -> line.matches("\\d+\\s+\\d+(\\s+[\\d.,]+)?\\s*(#.*)?"));
        return counts
                || start.stream().anyMatch(line -> line.equalsIgnoreCase("Times") || line.matches("instance \\w+"));
    }

    public static ShopInstance read(Source source, Request request) {
        List<Line> lines = Line.allOf(source);
        if (lines.isEmpty()) {
            throw source.error("the file holds only comments; expected the numbers of jobs and machines.");
        }
        Format format = request.format() == null ? Sections.recognise(lines) : request.format();
        List<Sections.Section> sections = Sections.of(source, lines, format);
        Sections.Section section = sections.get(
                request.choose(sections.stream().map(Sections.Section::name).toList(), source.place()));
        List<Line> chosen = section.lines();
        Header header = format == Format.TAILLARD ? Matrices.taillardHeader(chosen.get(0)) : Header.of(chosen.get(0));
        Reading reading = new LayoutChoice(source, header, chosen, request.notes()).read(format);
        List<ShopInstance.Job> jobs = jobs(reading, reading.firstMachine(header.machines(), request.notes()));
        if (reading.layout() != Layout.FLEXIBLE && reading.layout() != Layout.ROUTES) {
            noteRevisit(reading, request.notes());
        }
        return source.check(() -> request.overrides().assemble(section.name(), jobs));
    }

    private static List<ShopInstance.Job> jobs(Reading reading, int firstMachine) {
        List<ShopInstance.Job> jobs = new ArrayList<>();
        int taken = 0;
        for (int count : reading.routeCounts()) {
            List<ShopInstance.Route> routes = reading.routes().subList(taken, taken + count).stream()
                    .map(route -> new ShopInstance.Route(route.stream()
                            .map(pairs -> operation(pairs, firstMachine))
                            .toList()))
                    .toList();
            jobs.add(new ShopInstance.Job(Names.job(jobs.size()), null, BigDecimal.ONE, routes));
            taken += count;
        }
        return jobs;
    }

    private static ShopInstance.Operation operation(List<Pair> pairs, int firstMachine) {
        List<ShopInstance.Option> options = pairs.stream()
                .map(pair -> new ShopInstance.Option(Names.machine(pair.machine() - firstMachine), pair.duration()))
                .toList();
        return pairs.get(0).check(() -> new ShopInstance.Operation(options));
    }

    /** A classic job visits each machine once, so a second visit may be a slip. */
    private static void noteRevisit(Reading reading, Consumer<String> notes) {
        for (List<List<Pair>> job : reading.routes()) {
            Set<Integer> visited = new HashSet<>();
            for (List<Pair> operation : job) {
                Pair pair = operation.get(0);
                if (!visited.add(pair.machine())) {
                    notes.accept("the job on line " + pair.place().line() + " visits machine " + pair.machine()
                            + " twice, which is unusual in " + reading.layout().title + "; taken as written.");
                    return;
                }
            }
        }
    }
}
