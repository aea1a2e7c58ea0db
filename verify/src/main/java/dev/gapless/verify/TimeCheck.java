package dev.gapless.verify;

import static dev.gapless.core.text.Decimals.text;

import dev.gapless.core.Rule;
import dev.gapless.core.Schedule.Entry;
import dev.gapless.core.ShopInstance;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The rules on when a shop's jobs and operations may start and end. */
record TimeCheck(Audit audit) {

    /** Releases, deadlines and {@code after}. */
    void checkJobs(List<ShopInstance.Job> jobs) {
        Map<String, Entry> lastOf = new HashMap<>();
        for (ShopInstance.Job job : jobs) {
            audit.entriesOf(job).stream()
                    .max(Comparator.comparing(Entry::end).thenComparing(Entry::operation))
                    .ifPresent(last -> lastOf.put(job.name(), last));
        }
        for (ShopInstance.Job job : jobs) {
            audit.entriesOf(job).stream()
                    .min(Comparator.comparing(Entry::start).thenComparing(Entry::operation))
                    .ifPresent(first -> checkStart(job, first, lastOf));
            Entry last = lastOf.get(job.name());
            BigDecimal deadline = job.deadline();
            if (last != null && deadline != null && last.end().compareTo(deadline) > 0) {
                audit.report(Rule.DEADLINE, last, "ends after the job's deadline of " + text(deadline) + ".");
            }
        }
    }

    void checkFixedStart(Entry entry, ShopInstance.Operation operation) {
        BigDecimal fixed = operation.fixedStart();
        if (fixed != null && entry.start().compareTo(fixed) != 0) {
            audit.report(Rule.FIXED_START, entry, "does not start at its fixed start of " + text(fixed) + ".");
        }
    }

    /** Waits count only from the operation directly before, which may be missing. */
    void checkWait(Entry previous, Entry entry, ShopInstance.Operation operation) {
        BigDecimal wait = entry.start().subtract(previous.end());
        BigDecimal most = operation.maxWait();
        if (wait.signum() < 0) {
            audit.report(Rule.PRECEDENCE, entry, "starts before the end of " + audit.describe(previous) + ".");
        } else if (previous.operation() + 1 == entry.operation()) {
            if (wait.compareTo(operation.minWait()) < 0) {
                reportWait(Rule.MIN_WAIT, previous, entry, "at least its min-wait of " + text(operation.minWait()));
            } else if (most != null && wait.compareTo(most) > 0) {
                reportWait(Rule.MAX_WAIT, previous, entry, "at most its max-wait of " + text(most));
            }
        }
    }

    private void reportWait(Rule rule, Entry previous, Entry entry, String expected) {
        audit.report(
                rule,
                entry,
                "waits " + text(entry.start().subtract(previous.end())) + " after " + audit.describe(previous)
                        + "; expected " + expected + ".");
    }

    private void checkStart(ShopInstance.Job job, Entry first, Map<String, Entry> lastOf) {
        // A start before a release of 0 is a negative start.
        if (job.release().signum() > 0 && first.start().compareTo(job.release()) < 0) {
            audit.report(Rule.RELEASE, first, "starts before the job's release at " + text(job.release()) + ".");
        }
        for (String name : job.after()) {
            Entry awaited = lastOf.get(name);
            if (awaited != null && first.start().compareTo(awaited.end()) < 0) {
                audit.report(
                        Rule.AFTER,
                        first,
                        "starts before the end of " + audit.describe(awaited) + "; job " + job.name()
                                + " must come after job " + name + ".");
            }
        }
    }
}
