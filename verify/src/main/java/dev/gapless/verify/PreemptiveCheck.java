package dev.gapless.verify;

import dev.gapless.core.PreemptiveInstance;
import dev.gapless.core.Rule;
import dev.gapless.core.Schedule.Entry;
import dev.gapless.core.Verdict;
import dev.gapless.core.text.Decimals;
import dev.gapless.core.text.Names;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The rules and objective of the preemptive machine. Pieces of one job may touch. */
record PreemptiveCheck(PreemptiveInstance instance, Audit audit) {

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
            List<Entry> pieces = audit.entriesOf(job);
            BigDecimal start = Collections.min(pieces.stream().map(Entry::start).toList());
            BigDecimal end = Collections.max(pieces.stream().map(Entry::end).toList());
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
