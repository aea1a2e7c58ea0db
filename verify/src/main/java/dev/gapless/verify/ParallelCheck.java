package dev.gapless.verify;

import dev.gapless.core.ParallelInstance;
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
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The rules and objective of parallel machines. Its time does not depend on the number of machines. */
record ParallelCheck(ParallelInstance instance, Audit audit) {
    private static final Pattern MACHINE = Pattern.compile("M[1-9][0-9]{0,9}");

    Verdict verdict() {
        instance.jobs().forEach(this::checkJob);
        Map<String, BigDecimal> finishes = new LinkedHashMap<>();
        audit.byMachine().forEach((machine, entries) -> {
            if (exists(machine)) {
                finishes.put(machine, checkGaps(machine, entries));
            }
        });
        checkNoJobWaits(finishes);
        return audit.conclude(this::evaluate);
    }

    private void checkJob(ParallelInstance.Job job) {
        List<Entry> entries = audit.entriesOf(job);
        if (entries.isEmpty()) {
            audit.reportMissing(job);
            return;
        }
        Entry entry = entries.get(0);
        if (!exists(entry.machine())) {
            String expected = instance.machines() == 1 ? "M1." : "M1 to M" + instance.machines() + ".";
            audit.report(Rule.WRONG_MACHINE, entry, "is on an unknown machine; expected " + expected);
        }
        audit.checkDuration(entry, job.duration());
        for (Entry repeat : entries.subList(1, entries.size())) {
            audit.report(Rule.DUPLICATE, repeat, "repeats a job; each runs once, unbroken.");
        }
    }

    private boolean exists(String machine) {
        return MACHINE.matcher(machine).matches() && Long.parseLong(machine.substring(1)) <= instance.machines();
    }

    /** Gives the time at which the machine finishes for good. */
    private BigDecimal checkGaps(String machine, List<Entry> entries) {
        BigDecimal free = BigDecimal.ZERO;
        for (Entry entry : entries) {
            if (entry.start().compareTo(free) > 0) {
                audit.report(
                        Rule.IDLE, entry, "waits although " + machine + " is idle from " + Decimals.text(free) + ".");
            }
            free = free.max(entry.end());
        }
        return free;
    }

    private void checkNoJobWaits(Map<String, BigDecimal> finishes) {
        // A machine with no job finishes at 0, and one such machine stands for them all.
        IntStream.range(0, instance.machines())
                .mapToObj(Names::machine)
                .filter(machine -> !finishes.containsKey(machine))
                .findFirst()
                .ifPresent(spare -> finishes.put(spare, BigDecimal.ZERO));
        Map.Entry<String, BigDecimal> first = Collections.min(finishes.entrySet(), Map.Entry.comparingByValue());
        String complaint = "waits although " + first.getKey() + " has nothing to do from "
                + Decimals.text(first.getValue()) + " on.";
        for (ParallelInstance.Job job : instance.jobs()) {
            for (Entry entry : audit.entriesOf(job)) {
                if (entry.start().compareTo(first.getValue()) > 0) {
                    audit.report(Rule.IDLE, entry, complaint);
                }
            }
        }
    }

    private Verdict evaluate() {
        BigDecimal earliness = BigDecimal.ZERO;
        BigDecimal tardiness = BigDecimal.ZERO;
        for (ParallelInstance.Job job : instance.jobs()) {
            BigDecimal end = audit.entriesOf(job).get(0).end();
            earliness = earliness.max(job.due().subtract(end));
            tardiness = tardiness.max(end.subtract(job.due()));
        }
        Map<String, BigDecimal> parts = new LinkedHashMap<>();
        parts.put("max-earliness", earliness);
        parts.put("max-tardiness", tardiness);
        return new Verdict(earliness.add(tardiness), parts, List.of());
    }
}
