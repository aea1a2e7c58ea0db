package dev.gapless.instances.table;

import dev.gapless.core.Instance;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.instances.source.Numbers;
import dev.gapless.instances.source.Place;
import dev.gapless.instances.source.ShopOverrides;
import dev.gapless.instances.source.Source;
import java.nio.ByteBuffer;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads an instance of any problem from a table. Notes do not name the file; errors do. */
public final class Tables {
    private static final Pattern JSON = Pattern.compile("\\s*+(\\{|\\[\\s*+[\\[{\"\\d])");

    private Tables() {}

    /** True for any zip archive or old Office file, so that those we cannot read get a fitting message. */
    public static boolean isWorkbook(byte[] bytes) {
        int magic = bytes.length < 4 ? 0 : ByteBuffer.wrap(bytes).getInt();
        return magic == 0x504B0304 || magic == 0xD0CF11E0;
    }

    /** Whether an early row is a header that we know, over rows with the same separator. */
    public static boolean looksLikeTable(Source source, ReadOptions options) {
        return !JSON.matcher(source.text()).lookingAt()
                && DelimitedText.preview(source, ColumnChoices.parse(options.columns()))
                        .filter(grid ->
                                grid.body().isEmpty() || grid.body().stream().anyMatch(row -> row.filled() > 1))
                        .isPresent();
    }

    public static Instance read(Source source, ReadOptions options, Consumer<String> notes) {
        return instance(
                source.stem(), DelimitedText.read(source, ColumnChoices.parse(options.columns())), options, notes);
    }

    /** The instance takes the sheet's name where several sheets hold tables, and otherwise the file's. */
    public static Instance readWorkbook(String name, byte[] bytes, ReadOptions options, Consumer<String> notes) {
        Place file = Place.of(name);
        ColumnChoices choices = ColumnChoices.parse(options.columns());
        CellSheet sheet = new SheetChoice(file, new Workbooks(file).pages(bytes), choices)
                .choose(options.instance(), new Source(name, "workbook").stem(), notes);
        return instance(sheet.name(), sheet, options, notes);
    }

    private static Instance instance(String name, CellSheet grid, ReadOptions options, Consumer<String> notes) {
        ShopOverrides overrides = new ShopOverrides(options, notes);
        TableCells table = new TableCells(grid, notes);
        Integer machines = options.machines() == null
                ? null
                : Numbers.whole("--machines", options.machines(), 1, Integer.MAX_VALUE);
        ProblemKind kind =
                options.problem() == null ? infer(table, machines != null) : ProblemKind.labelled(options.problem());
        if (kind == ProblemKind.SHOP && machines != null) {
            throw grid.error("--machines does not apply to a shop, whose table names them; leave it out.");
        }
        if (options.problem() == null) {
            notes.accept("read the table as a " + kind.label() + " instance.");
        }
        Instance instance = switch (kind) {
            case SHOP -> {
                List<ShopInstance.Job> jobs = ShopTable.jobs(table, costs(options, overrides), notes);
                if (options.objective() == null
                        && options.weights() == null
                        && jobs.stream().anyMatch(job -> job.due() != null)) {
                    notes.accept(
                            "the objective is makespan, which ignores due dates; --objective late-work uses them.");
                }
                yield grid.check(() -> overrides.assemble(name, jobs));
            }
            case PARALLEL_ET -> new JobTable(table).parallel(name, machines, notes);
            case PREEMPTIVE_JIT -> new JobTable(table).preemptive(name, machines, notes);
        };
        overrides.requireApplicable(instance, grid.place());
        return instance;
    }

    /** Due dates and weights bear only on some objectives, and --due-factor replaces both. */
    private static Set<Heading> costs(ReadOptions options, ShopOverrides overrides) {
        Set<Heading> costs = EnumSet.noneOf(Heading.class);
        if (options.dueFactor() == null && overrides.needsDueDates(ShopObjective.MAKESPAN)) {
            costs.add(Heading.DUE);
        }
        if (options.dueFactor() == null && overrides.weighsJobs(ShopObjective.MAKESPAN)) {
            costs.add(Heading.WEIGHT);
        }
        return costs;
    }

    private static ProblemKind infer(TableCells table, boolean machinesGiven) {
        boolean shop =
                Stream.of(Heading.MACHINE, Heading.OPERATION, Heading.ROUTE).anyMatch(table::has);
        boolean rates = Stream.of(Heading.EARLINESS, Heading.TARDINESS, Heading.WIP, Heading.EARLINESS_FROM)
                .anyMatch(table::has);
        if (shop && rates) {
            throw table.error("the columns fit both shop and preemptive-jit; choose with --problem.");
        }
        if (rates) {
            return ProblemKind.PREEMPTIVE_JIT;
        }
        if (shop) {
            return ProblemKind.SHOP;
        }
        if (machinesGiven || table.has(Heading.MACHINES)) {
            return ProblemKind.PARALLEL_ET;
        }
        if (!table.has(Heading.DURATION)) {
            return ProblemKind.SHOP;
        }
        throw table.error("the columns do not tell the problem; pass --machines N for parallel-et or"
                + " --problem preemptive-jit, or add a machine column for a shop."
                + table.advice(Heading.MACHINE));
    }
}
