package dev.gapless.report.chart;

import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.text.Decimals;
import dev.gapless.core.text.Names;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a Gantt chart says of a valid schedule, apart from how it is drawn. */
public final class ScheduleFacts {
    /** A due date further past the last end than this would squeeze the bars, and is drawn at the edge. */
    private static final double FURTHEST_DUE = 1.5;

    final Instance instance;
    final List<Schedule.Entry> entries;
    final List<String> jobs;
    final List<String> machines;
    final Map<String, BigDecimal> dues = new LinkedHashMap<>();
    final Map<String, List<Schedule.Entry>> byJob;
    final Set<Schedule.Entry> critical;
    /** Present for a general shop. */
    final Optional<ShopTimeline> timeline;

    private final boolean project;

    public ScheduleFacts(Instance instance, Schedule schedule) {
        this.instance = instance;
        entries = schedule.entries().stream()
                .sorted(Comparator.comparing(Schedule.Entry::start))
                .toList();
        jobs = instance.jobs().stream().map(Instance.NamedJob::name).toList();
        machines = instance instanceof ShopInstance shop
                ? shop.machines()
                : entries.stream()
                        .map(Schedule.Entry::machine)
                        .distinct()
                        .sorted(Names::compareNaturally)
                        .toList();
        instance.jobs().forEach(job -> due(job).ifPresent(due -> dues.put(job.name(), due)));
        byJob = entries.stream().collect(Collectors.groupingBy(Schedule.Entry::job));
        timeline = ShopTimeline.of(instance, schedule);
        project = timeline.isPresent() && entries.size() == jobs.size() && onlyOwnPlainMachines(timeline.get().shop);
        critical = switch (instance.kind()) {
            // In a general shop the longest chain of work explains neither the makespan nor the cost.
            case SHOP -> timeline.isPresent() ? Set.of() : CriticalEntries.path(schedule);
            case PARALLEL_ET -> CriticalEntries.extremes(schedule, job -> Objects.requireNonNull(dues.get(job)));
            case PREEMPTIVE_JIT -> Set.of();
        };
    }

    public boolean hasDueDates() {
        return !dues.isEmpty();
    }

    public boolean isPreemptive() {
        return instance.kind() == ProblemKind.PREEMPTIVE_JIT;
    }

    public boolean isGeneralShop() {
        return timeline.isPresent();
    }

    /** Whether rows of jobs say more than rows of machines. */
    public boolean readsBestByJob() {
        return isPreemptive() || isProject();
    }

    /** From a job's first start to its last end. */
    public Stretch span(String job) {
        List<Schedule.Entry> own = Objects.requireNonNull(byJob.get(job));
        return new Stretch(
                own.get(0).start(), own.stream().map(Schedule.Entry::end).reduce(BigDecimal.ZERO, BigDecimal::max));
    }

    /** Whether each job is one operation on a machine of its own, so that the machines mean nothing. */
    boolean isProject() {
        return project;
    }

    /** What the outlined bars are; empty if there are none. */
    public String criticalMeaning() {
        return critical.isEmpty()
                ? ""
                : instance.kind() == ProblemKind.SHOP ? "critical path" : "earliest and tardiest jobs";
    }

    Axis axis() {
        double end = entries.stream()
                .mapToDouble(entry -> entry.end().doubleValue())
                .max()
                .orElse(0);
        Stream<BigDecimal> deadlines = timeline.stream()
                .flatMap(general -> general.shop.jobs().stream())
                .flatMap(job -> Stream.ofNullable(job.deadline()));
        double due = Stream.concat(dues.values().stream(), deadlines)
                .mapToDouble(BigDecimal::doubleValue)
                .filter(each -> each <= FURTHEST_DUE * end)
                .max()
                .orElse(0);
        return new Axis("time", 0, end == 0 ? 1 : Math.max(end, due), false);
    }

    /** The work of an entry that is done after its job's due date. A pause is not work. */
    BigDecimal late(Schedule.Entry entry) {
        return Stretch.total(lateWork(entry));
    }

    List<Stretch> lateWork(Schedule.Entry entry) {
        BigDecimal due = dues.get(entry.job());
        return due == null ? List.of() : work(entry, due.max(entry.start()));
    }

    /** When an entry is worked on, from a moment after its start on. */
    List<Stretch> work(Schedule.Entry entry, BigDecimal from) {
        return timeline.map(general -> general.work(entry, from))
                .orElseGet(() -> from.compareTo(entry.end()) < 0 ? List.of(new Stretch(from, entry.end())) : List.of());
    }

    String details(Schedule.Entry entry) {
        List<Schedule.Entry> siblings = Objects.requireNonNull(byJob.get(entry.job()));
        StringBuilder text = new StringBuilder(entry.job());
        if (entry.operation() > 0) {
            text.append(entry.route() > 1 ? ", route " + entry.route() : "")
                    .append(", operation " + entry.operation() + " of " + siblings.size());
        } else if (siblings.size() > 1) {
            text.append(", piece " + (siblings.indexOf(entry) + 1) + " of " + siblings.size());
        }
        text.append("\non " + entry.machine() + " from " + Decimals.text(entry.start()) + " to "
                + Decimals.text(entry.end()));
        if (timeline.isPresent()) {
            return text + "\n" + new ShopWords(this, timeline.get()).details(entry);
        }
        BigDecimal due = dues.get(entry.job());
        if (due != null) {
            text.append("\ndue " + Decimals.text(due))
                    .append(late(entry).signum() > 0 ? ", late work " + Decimals.text(late(entry)) : "");
        }
        return text.append(critical.contains(entry) ? "\n" + criticalMeaning() : "")
                .toString();
    }

    private static boolean onlyOwnPlainMachines(ShopInstance shop) {
        List<String> options = shop.jobs().stream()
                .flatMap(ShopInstance.Job::allOperations)
                .flatMap(operation -> operation.options().stream())
                .map(ShopInstance.Option::machine)
                .toList();
        return options.size() == shop.jobs().size()
                && Set.copyOf(options).size() == options.size()
                && options.stream()
                        .allMatch(
                                machine -> shop.plant().machine(machine).down().isEmpty()
                                        && !shop.plant().hasSetups(machine));
    }

    private static Optional<BigDecimal> due(Instance.NamedJob job) {
        if (job instanceof ShopInstance.Job shop) {
            return Optional.ofNullable(shop.due());
        }
        return Optional.of(
                job instanceof ParallelInstance.Job parallel
                        ? parallel.due()
                        : BigDecimal.valueOf(((PreemptiveInstance.Job) job).due()));
    }
}
