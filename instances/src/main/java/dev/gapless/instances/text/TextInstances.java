package dev.gapless.instances.text;

import dev.gapless.core.Names;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.instances.source.ShopAssembler;
import dev.gapless.instances.source.Source;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Reads the standard job-shop format and .fjs, telling them apart by which one the numbers fit. */
public final class TextInstances {
    private TextInstances() {}

    public static ShopInstance read(Source source, ShopAssembler assembler, Consumer<String> notes) {
        List<Line> lines = Line.allOf(source);
        if (lines.isEmpty()) {
            throw source.place().error("the file holds only comments; expected the numbers of jobs and machines.");
        }
        Header header = Header.of(lines.get(0));
        Reading reading = likeliest(source, header, lines.subList(1, lines.size()), notes);
        reading.requireFit();
        requireJobCount(header, lines);
        int firstMachine = reading.firstMachine(header.machines(), notes);
        List<ShopInstance.Job> jobs = new ArrayList<>();
        for (List<List<Pair>> job : reading.jobs()) {
            ShopInstance.Route route = new ShopInstance.Route(
                    job.stream().map(pairs -> operation(pairs, firstMachine)).toList());
            jobs.add(new ShopInstance.Job(Names.job(jobs.size()), null, BigDecimal.ONE, List.of(route)));
        }
        if (reading.layout() == Layout.STANDARD) {
            noteRevisit(reading, notes);
        }
        return source.place().check(() -> assembler.assemble(source.stem(), ShopObjective.MAKESPAN, jobs));
    }

    private static Reading likeliest(Source source, Header header, List<Line> lines, Consumer<String> notes) {
        Reading flexible = Reading.attempt(Layout.FLEXIBLE, lines, header.machines());
        if (header.hasAverage()) {
            return flexible;
        }
        Reading standard = Reading.attempt(Layout.STANDARD, lines, header.machines());
        boolean namedFlexible = source.extension().equals(Layout.FLEXIBLE.extension);
        boolean namedStandard = source.extension().equals(Layout.STANDARD.extension);
        if (standard.fits() && flexible.fits() && !lines.isEmpty() && !namedFlexible && !namedStandard) {
            throw source.place()
                    .error("the numbers fit both " + Layout.STANDARD.title + " and " + Layout.FLEXIBLE.title
                            + "; end the file's name in .jsp or .fjs to choose.");
        }
        int lead = flexible.jobs().size() - standard.jobs().size();
        Reading chosen = lead > 0 || (lead == 0 && namedFlexible) ? flexible : standard;
        if (chosen.fits() && (chosen.layout() == Layout.FLEXIBLE) != namedFlexible) {
            notes.accept("read as " + chosen.layout().title + ", the only one that the numbers fit.");
        }
        return chosen;
    }

    private static void requireJobCount(Header header, List<Line> lines) {
        int found = lines.size() - 1;
        if (found < header.jobs()) {
            throw lines.get(found)
                    .place()
                    .error("the file ends after " + found + " of the " + header.jobs()
                            + " jobs in its header; expected a line for each.");
        }
        if (found > header.jobs()) {
            throw lines.get(header.jobs() + 1)
                    .place()
                    .error("this line is left over; expected the file to end after job " + header.jobs()
                            + ", as its header says.");
        }
    }

    private static ShopInstance.Operation operation(List<Pair> pairs, int firstMachine) {
        List<ShopInstance.Option> options = pairs.stream()
                .map(pair -> new ShopInstance.Option(Names.machine(pair.machine() - firstMachine), pair.duration()))
                .toList();
        return pairs.get(0).place().check(() -> new ShopInstance.Operation(options));
    }

    /** A classic job visits each machine once, so a second visit may be a slip. */
    private static void noteRevisit(Reading reading, Consumer<String> notes) {
        for (List<List<Pair>> job : reading.jobs()) {
            Set<Integer> visited = new HashSet<>();
            for (List<Pair> operation : job) {
                Pair pair = operation.get(0);
                if (!visited.add(pair.machine())) {
                    notes.accept("the job on line " + pair.place().line() + " visits machine " + pair.machine()
                            + " twice, which is unusual in " + Layout.STANDARD.title + "; taken as written.");
                    return;
                }
            }
        }
    }
}
