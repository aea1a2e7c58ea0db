package dev.gapless.verify;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.Rule;
import dev.gapless.core.Schedule;
import dev.gapless.core.Schedule.Entry;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.Verdict;
import dev.gapless.core.Violation;
import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** One schedule under examination: its entries by job and machine, the rules all problems share, and the findings. */
final class Audit {
    /** Room for any double. Adding 1 to a number such as 1e999999999 would exhaust the memory. */
    private static final int MAX_DIGITS = 400;

    private final boolean shop;
    private final Map<String, List<Entry>> byJob = new LinkedHashMap<>();
    private final Map<String, List<Entry>> byMachine = new LinkedHashMap<>();
    private final List<Violation> violations = new ArrayList<>();

    Audit(Instance instance, Schedule schedule) {
        shop = instance instanceof ShopInstance;
        instance.jobs().forEach(job -> byJob.put(job.name(), new ArrayList<>()));
        schedule.entries().forEach(this::file);
        byMachine.forEach(this::checkOverlaps);
    }

    List<Entry> entriesOf(Instance.NamedJob job) {
        return byJob.getOrDefault(job.name(), List.of());
    }

    /** The entries that take time, by machine and then by start. */
    Map<String, List<Entry>> byMachine() {
        return byMachine;
    }

    void report(Rule rule, String message) {
        violations.add(new Violation(rule, message));
    }

    void report(Rule rule, Entry entry, String complaint) {
        report(rule, describe(entry) + " " + complaint);
    }

    void reportMissing(Instance.NamedJob job) {
        report(Rule.MISSING, "job " + job.name() + " is not in the schedule.");
    }

    void checkDuration(Entry entry, BigDecimal expected) {
        if (length(entry).compareTo(expected) != 0) {
            report(
                    Rule.WRONG_DURATION,
                    entry,
                    "lasts " + Decimals.text(length(entry)) + "; expected " + Decimals.text(expected) + ".");
        }
    }

    /** The violations or, when there are none, the evaluation, which may then assume a valid schedule. */
    Verdict conclude(Supplier<Verdict> evaluation) {
        return violations.isEmpty() ? evaluation.get() : new Verdict(null, Map.of(), violations);
    }

    String describe(Entry entry) {
        String operation = shop && entry.operation() != 0 ? " operation " + entry.operation() : "";
        return "job " + entry.job() + operation + " (" + entry.machine() + ", " + Decimals.text(entry.start()) + " to "
                + Decimals.text(entry.end()) + ")";
    }

    static BigDecimal length(Entry entry) {
        return entry.end().subtract(entry.start());
    }

    private void file(Entry entry) {
        requireWorkable(entry, entry.start());
        requireWorkable(entry, entry.end());
        List<Entry> ofJob = byJob.get(entry.job());
        if (ofJob == null) {
            report(Rule.UNKNOWN_JOB, entry, "names a job that is not in the instance.");
        } else {
            ofJob.add(entry);
        }
        if (entry.start().signum() < 0) {
            report(Rule.NEGATIVE_START, entry, "starts before time 0.");
        }
        if (length(entry).signum() > 0) {
            byMachine
                    .computeIfAbsent(entry.machine(), machine -> new ArrayList<>())
                    .add(entry);
        }
    }

    /** Names each entry that starts on a busy machine once, since listing all pairs could take quadratic space. */
    private void checkOverlaps(String machine, List<Entry> entries) {
        entries.sort(Comparator.comparing(Entry::start));
        Entry latest = entries.get(0);
        for (Entry entry : entries.subList(1, entries.size())) {
            if (entry.start().compareTo(latest.end()) < 0) {
                report(Rule.OVERLAP, entry, "starts while " + machine + " is busy with " + describe(latest) + ".");
            }
            if (entry.end().compareTo(latest.end()) > 0) {
                latest = entry;
            }
        }
    }

    private static void requireWorkable(Entry entry, BigDecimal time) {
        if (time.scale() > MAX_DIGITS || (long) time.precision() - time.scale() > MAX_DIGITS) {
            throw new InputException("job " + entry.job() + " has the time " + time
                    + " in the schedule; expected at most " + MAX_DIGITS + " digits on either side of the point.");
        }
    }
}
