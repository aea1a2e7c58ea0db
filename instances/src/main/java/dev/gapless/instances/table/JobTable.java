package dev.gapless.instances.table;

import dev.gapless.core.ParallelInstance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.text.Decimals;
import dev.gapless.core.text.Names;
import dev.gapless.instances.source.Place;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the two problems that have a row per job. */
final class JobTable {
    private static final Set<Heading> COSTS = Set.of(Heading.WEIGHT, Heading.TARDINESS);

    private final TableCells table;

    JobTable(TableCells table) {
        table.require(Heading.DURATION, Heading.DUE);
        this.table = table;
    }

    ParallelInstance parallel(String name, @Nullable Integer option, Consumer<String> notes) {
        table.use(List.of(), COSTS, Heading.JOB, Heading.DURATION, Heading.DUE, Heading.MACHINES);
        Optional<Integer> stated = statedMachines();
        if (option != null && stated.isPresent() && !stated.get().equals(option)) {
            notes.accept("--machines " + option + " replaces the table's " + stated.get() + ".");
        }
        int machines = Optional.ofNullable(option)
                .or(() -> stated)
                .orElseThrow(() ->
                        table.error("the number of machines is missing; pass --machines, or add a machines column."));
        return new ParallelInstance(
                name,
                machines,
                jobs((job, row) -> new ParallelInstance.Job(
                        job,
                        table.number(row, Heading.DURATION, Decimals::positive),
                        table.number(row, Heading.DUE, Decimals::any))));
    }

    PreemptiveInstance preemptive(String name, @Nullable Integer option, Consumer<String> notes) {
        table.use(
                List.of(),
                COSTS,
                Heading.JOB,
                Heading.DURATION,
                Heading.DUE,
                Heading.MACHINES,
                Heading.EARLINESS,
                Heading.TARDINESS,
                Heading.WIP,
                Heading.EARLINESS_FROM);
        if (Optional.ofNullable(option).or(this::statedMachines).orElse(1) != 1) {
            throw table.error("preemptive-jit has one machine; leave out --machines and the machines column,"
                    + " or pass --problem parallel-et.");
        }
        Stream.of(Heading.EARLINESS, Heading.TARDINESS, Heading.WIP)
                .filter(rate -> !table.has(rate))
                .forEach(rate -> notes.accept("there is no " + rate.label() + " column, so that rate is 1."));
        PreemptiveInstance.EarlinessFrom from = table.constant(
                        table.rows(), Heading.EARLINESS_FROM, this::earlinessFrom)
                .orElse(PreemptiveInstance.EarlinessFrom.START);
        return new PreemptiveInstance(
                name,
                from,
                jobs((job, row) -> new PreemptiveInstance.Job(
                        job,
                        slots(row, Heading.DURATION, Decimals::positive),
                        slots(row, Heading.DUE, Decimals::any),
                        rate(row, Heading.EARLINESS),
                        rate(row, Heading.TARDINESS),
                        rate(row, Heading.WIP))));
    }

    private Optional<Integer> statedMachines() {
        return table.constant(table.rows(), Heading.MACHINES, row -> table.count(row, Heading.MACHINES, 1));
    }

    private PreemptiveInstance.EarlinessFrom earlinessFrom(TableRow row) {
        int column = table.column(Heading.EARLINESS_FROM);
        return switch (row.text(column).toLowerCase(Locale.ROOT)) {
            case "start" -> PreemptiveInstance.EarlinessFrom.START;
            case "completion" -> PreemptiveInstance.EarlinessFrom.COMPLETION;
            default ->
                throw table.at(row, column)
                        .error("found " + Place.quote(row.text(column)) + "; expected start or completion.");
        };
    }

    private long slots(TableRow row, Heading heading, BiFunction<String, BigDecimal, BigDecimal> rule) {
        BigDecimal value = table.number(row, heading, rule);
        if (value.scale() > 0) {
            throw table.at(row, table.column(heading))
                    .error(heading.label() + " is " + value
                            + "; expected a whole number, as preemptive-jit works in slots. Use a smaller unit.");
        }
        return value.longValueExact();
    }

    private BigDecimal rate(TableRow row, Heading heading) {
        return table.has(heading) ? table.number(row, heading, Decimals::nonNegative) : BigDecimal.ONE;
    }

    private <J> List<J> jobs(BiFunction<String, TableRow, J> reader) {
        Map<String, TableRow> seen = new HashMap<>();
        List<J> jobs = new ArrayList<>();
        for (TableRow row : table.rows()) {
            String name = table.has(Heading.JOB) ? table.name(row, Heading.JOB) : Names.job(jobs.size());
            TableRow earlier = seen.put(name, row);
            if (earlier != null) {
                throw table.at(row, table.column(Heading.JOB))
                        .error("this repeats the job of row " + earlier.number()
                                + "; give each job one row, or add a machine column for a shop.");
            }
            jobs.add(reader.apply(name, row));
        }
        return jobs;
    }
}
