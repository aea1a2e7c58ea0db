package dev.gapless.instances.table;

import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.ShopInstance;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Writes an instance as CSV that reads back equal, apart from its name and a shop's objective. */
public final class TableWriter {
    private final StringBuilder text = new StringBuilder();

    private TableWriter() {}

    public static String csv(Instance instance) {
        TableWriter writer = new TableWriter();
        if (instance instanceof ShopInstance shop) {
            writer.shop(shop);
        } else if (instance instanceof ParallelInstance parallel) {
            writer.row("job", "duration", "due", "machines");
            parallel.jobs().forEach(job -> writer.row(job.name(), job.duration(), job.due(), parallel.machines()));
        } else if (instance instanceof PreemptiveInstance preemptive) {
            String from = preemptive.earlinessFrom().name().toLowerCase(Locale.ROOT);
            writer.row("job", "duration", "due", "earliness", "tardiness", "wip", "earliness-from");
            preemptive
                    .jobs()
                    .forEach(job -> writer.row(
                            job.name(), job.duration(), job.due(), job.earliness(), job.tardiness(), job.wip(), from));
        }
        return writer.text.toString();
    }

    private void shop(ShopInstance shop) {
        boolean likeLists = shop.machines().stream().anyMatch(new MachineLists(shop.machines())::isDoubtful);
        row(
                "job",
                "route",
                "operation",
                likeLists ? MachineLists.SINGLE_TITLE : "machine",
                "duration",
                "due",
                "weight");
        for (ShopInstance.Job job : shop.jobs()) {
            Object due = job.due() == null ? "" : job.due();
            for (int route = 0; route < job.routes().size(); route++) {
                List<ShopInstance.Operation> steps = job.routes().get(route).operations();
                for (int step = 0; step < steps.size(); step++) {
                    for (ShopInstance.Option option : steps.get(step).options()) {
                        row(job.name(), route + 1, step + 1, option.machine(), option.duration(), due, job.weight());
                    }
                }
            }
        }
    }

    private void row(Object... values) {
        Object[] cells = Stream.of(values)
                .map(value -> value instanceof String name ? CellText.guard(name) : value)
                .toArray();
        text.append(CSVFormat.DEFAULT.format(cells)).append('\n');
    }
}
