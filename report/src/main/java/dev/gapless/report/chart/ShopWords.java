package dev.gapless.report.chart;

import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the tooltips of a general shop say. */
record ShopWords(ScheduleFacts facts, ShopTimeline timeline) {
    private static final int MOST_PREDECESSORS = 8;

    /** The lines that follow an operation's name and times. */
    String details(Schedule.Entry entry) {
        ShopInstance.Operation operation = timeline.operation(entry);
        String family = timeline.family(entry);
        BigDecimal paused = Stretch.total(timeline.pauses(entry));
        BigDecimal worked = entry.end().subtract(entry.start()).subtract(paused);
        String held = operation.uses().entrySet().stream()
                .filter(use -> use.getValue() > 0 && worked.signum() > 0)
                .map(use -> use.getValue() + " of " + use.getKey())
                .collect(Collectors.joining(", "));
        return joined(
                "\n",
                joined(
                        ", ",
                        paused.signum() > 0 ? figure("work", worked) : "",
                        positive("paused for", paused),
                        positive("late work", facts.late(entry))),
                joined(
                        ", ",
                        family == null ? "" : "family " + family,
                        timeline.setupBefore(entry)
                                .map(setup -> figure("after a setup of", Stretch.total(setup.stretches())))
                                .orElse("")),
                joined(
                        ", ",
                        figure("fixed start", operation.fixedStart()),
                        positive("min-wait", operation.minWait()),
                        figure("max-wait", operation.maxWait())),
                held.isEmpty() ? "" : "holds " + held,
                job(entry.job()));
    }

    String job(String name) {
        ShopInstance.Job job = timeline.job(name);
        BigDecimal end = facts.span(name).to();
        BigDecimal lateness =
                Objects.requireNonNullElse(job.due(), end).subtract(end).negate();
        List<String> after = job.after();
        return joined(
                "\n",
                name + ": "
                        + joined(
                                ", ",
                                positive("release", job.release()),
                                figure("end", end),
                                figure("due", job.due()),
                                positive("tardiness", lateness),
                                positive("earliness", lateness.negate()),
                                figure("deadline", job.deadline())),
                after.isEmpty()
                        ? ""
                        : after.stream()
                                .limit(MOST_PREDECESSORS)
                                .collect(Collectors.joining(
                                        ", ", "after ", after.size() > MOST_PREDECESSORS ? ", …" : "")));
    }

    static String setup(Schedule.Entry entry, ShopTimeline.Setup setup) {
        List<Stretch> parts = setup.stretches();
        Stretch whole =
                new Stretch(parts.get(0).from(), parts.get(parts.size() - 1).to());
        return (setup.from() == null ? "first setup, for " : "setup from " + setup.from() + " to ") + setup.to()
                + ", " + figure("takes", Stretch.total(parts)) + "\non " + entry.machine() + " " + whole.words()
                + ", before " + entry.job();
    }

    private static String figure(String name, @Nullable BigDecimal value) {
        return value == null ? "" : name + " " + Decimals.text(value);
    }

    private static String positive(String name, BigDecimal value) {
        return value.signum() > 0 ? figure(name, value) : "";
    }

    private static String joined(String separator, String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
    }
}
