package dev.gapless.verify;

import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.Rule;
import dev.gapless.core.Schedule.Entry;
import dev.gapless.core.Verdict;
import dev.gapless.core.text.Decimals;
import dev.gapless.core.text.Names;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The rules and objective of the preemptive machine. Pieces of one job may touch. */
final class PreemptiveCheck {
    private final PreemptiveInstance instance;
    private final Audit audit;

    PreemptiveCheck(PreemptiveInstance instance, Audit audit) {
        this.instance = instance;
        this.audit = audit;
    }

    Verdict verdict() {
        instance.jobs().forEach(this::checkJob);
        return audit.conclude(this::evaluate);
    }

    private void checkJob(PreemptiveInstance.Job job) {
        List<Entry> pieces = audit.entriesOf(job);
        if (pieces.isEmpty()) {
            audit.reportMissing(job);
            return;
        }
        BigDecimal work = BigDecimal.ZERO;
        for (Entry piece : pieces) {
            if (!piece.machine().equals(Names.machine(0))) {
                audit.report(Rule.WRONG_MACHINE, piece, "is on an unknown machine; expected M1.");
            }
            if (Decimals.plain(piece.start()).scale() > 0
                    || Decimals.plain(piece.end()).scale() > 0) {
                audit.report(Rule.FRACTIONAL_TIME, piece, "splits a slot; expected whole times.");
            }
            if (Audit.length(piece).signum() <= 0) {
                audit.report(Rule.WRONG_DURATION, piece, "does not end after it starts.");
            } else {
                work = work.add(Audit.length(piece));
            }
        }
        if (work.compareTo(BigDecimal.valueOf(job.duration())) != 0) {
            audit.report(
                    Rule.WRONG_DURATION,
                    "job " + job.name() + " runs for " + Decimals.text(work) + " in all; expected " + job.duration()
                            + ".");
        }
    }

    private Verdict evaluate() {
        boolean fromStart = instance.earlinessFrom() == PreemptiveInstance.EarlinessFrom.START;
        Map<String, BigDecimal> parts = new LinkedHashMap<>();
        for (PreemptiveInstance.Job job : instance.jobs()) {
            BigDecimal start = audit.entriesOf(job).stream()
                    .map(Entry::start)
                    .reduce(BigDecimal::min)
                    .orElseThrow();
            BigDecimal end = audit.entriesOf(job).stream()
                    .map(Entry::end)
                    .reduce(BigDecimal::max)
                    .orElseThrow();
            BigDecimal due = BigDecimal.valueOf(job.due());
            BigDecimal duration = BigDecimal.valueOf(job.duration());
            BigDecimal early = fromStart ? due.subtract(duration).subtract(start) : due.subtract(end);
            BigDecimal late = end.subtract(due).max(BigDecimal.ZERO);
            parts.merge("earliness", job.earliness().multiply(early.max(BigDecimal.ZERO)), BigDecimal::add);
            parts.merge("tardiness", job.tardiness().multiply(late.pow(2)), BigDecimal::add);
            parts.merge("wip", job.wip().multiply(end.subtract(start).subtract(duration)), BigDecimal::add);
        }
        return new Verdict(parts.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add), parts, List.of());
    }
}
