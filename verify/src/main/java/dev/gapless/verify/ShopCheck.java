package dev.gapless.verify;

import dev.gapless.core.Rule;
import dev.gapless.core.Schedule.Entry;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.UpTime;
import dev.gapless.core.Verdict;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Support;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The rules and objectives of a shop. */
record ShopCheck(ShopInstance instance, Audit audit, TimeCheck times, PlantCheck plant) {
    ShopCheck(ShopInstance instance, Audit audit) {
        this(instance, audit, new TimeCheck(audit), new PlantCheck(instance.plant(), audit));
    }

    Verdict verdict() {
        Support.GENERAL.require(Feature.of(instance), "the verifier");
        instance.jobs().forEach(this::checkJob);
        times.checkJobs(instance.jobs());
        plant.checkTogether();
        return audit.conclude(this::evaluate);
    }

    private void checkJob(ShopInstance.Job job) {
        if (audit.entriesOf(job).isEmpty()) {
            audit.reportMissing(job);
        }
        int routes = job.routes().size();
        Map<Integer, List<Entry>> byRoute = new TreeMap<>();
        for (Entry entry : audit.entriesOf(job)) {
            int route = entry.route() == 0 && routes == 1 ? 1 : entry.route();
            if (route < 1 || route > routes) {
                audit.report(Rule.UNKNOWN_ROUTE, entry, misnumbered("route", route, routes));
            } else {
                byRoute.computeIfAbsent(route, number -> new ArrayList<>()).add(entry);
            }
        }
        boolean mixed = byRoute.size() > 1;
        if (mixed) {
            audit.report(
                    Rule.MIXED_ROUTES,
                    "job " + job.name() + " mixes routes " + byRoute.keySet() + "; expected exactly one.");
        }
        byRoute.forEach(
                (route, entries) -> checkRoute(job, job.routes().get(route - 1).operations(), entries, mixed));
    }

    /** When routes are mixed there is no telling which one was meant, so no operation counts as missing. */
    private void checkRoute(
            ShopInstance.Job job, List<ShopInstance.Operation> operations, List<Entry> entries, boolean mixed) {
        Map<Integer, Entry> byNumber = new HashMap<>();
        for (Entry entry : entries) {
            if (entry.operation() < 1 || entry.operation() > operations.size()) {
                audit.report(
                        Rule.UNKNOWN_OPERATION, entry, misnumbered("operation", entry.operation(), operations.size()));
            } else if (byNumber.putIfAbsent(entry.operation(), entry) != null) {
                audit.report(Rule.DUPLICATE, entry, "repeats an operation; each runs once, unbroken.");
            }
        }
        Entry previous = null;
        for (int number = 1; number <= operations.size(); number++) {
            Entry entry = byNumber.get(number);
            if (entry != null) {
                ShopInstance.Operation operation = operations.get(number - 1);
                checkOption(entry, job, operation);
                times.checkFixedStart(entry, operation);
                if (previous != null) {
                    times.checkWait(previous, entry, operation);
                }
                previous = entry;
            } else if (!mixed) {
                audit.report(Rule.MISSING, "job " + job.name() + " operation " + number + " is not in the schedule.");
            }
        }
    }

    private void checkOption(Entry entry, ShopInstance.Job job, ShopInstance.Operation operation) {
        List<ShopInstance.Option> options = operation.options();
        for (ShopInstance.Option option : options) {
            if (option.machine().equals(entry.machine())) {
                plant.checkAlone(entry, job, operation, option.duration());
                return;
            }
        }
        String able = options.stream().map(ShopInstance.Option::machine).collect(Collectors.joining(" or "));
        audit.report(Rule.WRONG_MACHINE, entry, "is on a machine that cannot do it; expected " + able + ".");
    }

    private static String misnumbered(String what, int number, int count) {
        String given = number == 0 ? "states no " + what : "states " + what + " " + number;
        return given + "; expected " + (count == 1 ? "1." : "1 to " + count + ".");
    }

    private Verdict evaluate() {
        ShopValues values = ShopValues.none(instance.objective());
        Map<String, BigDecimal> loads = new HashMap<>();
        for (ShopInstance.Job job : instance.jobs()) {
            BigDecimal end = BigDecimal.ZERO;
            for (Entry entry : audit.entriesOf(job)) {
                UpTime machine = plant.upTime(entry);
                BigDecimal work = machine.between(entry.start(), entry.end());
                BigDecimal late = ShopValues.late(job, machine, entry.start(), entry.end());
                BigDecimal load = loads.merge(entry.machine(), work, BigDecimal::add);
                values = values.plus(job, new ShopValues.Step(work, late, load, plant.setupBefore(entry)));
                end = end.max(entry.end());
            }
            values = values.ended(job, end);
        }
        Map<String, BigDecimal> parts = new LinkedHashMap<>();
        values.values().forEach((criterion, value) -> parts.put(criterion.label(), value));
        return new Verdict(values.cost(), parts, List.of());
    }
}
