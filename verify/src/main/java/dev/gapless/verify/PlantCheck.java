package dev.gapless.verify;

import static dev.gapless.core.text.Decimals.text;

import dev.gapless.core.Plant;
import dev.gapless.core.Rule;
import dev.gapless.core.Schedule.Entry;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.UpTime;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rules of a shop's machines and resources: durations and downtime, setups, and capacities. */
final class PlantCheck {
    private static final int MOST_HOLDERS_SHOWN = 3;

    private final Plant plant;
    private final Audit audit;
    private final Function<String, UpTime> upTimes;
    private final IdentityHashMap<Entry, String> families = new IdentityHashMap<>();
    private final IdentityHashMap<Entry, BigDecimal> setups = new IdentityHashMap<>();
    private final Map<String, List<Hold>> holds = new TreeMap<>();

    private record Hold(Entry entry, int amount) {}

    PlantCheck(Plant plant, Audit audit) {
        this.plant = plant;
        this.audit = audit;
        upTimes = UpTime.of(plant);
    }

    UpTime upTime(Entry entry) {
        return upTimes.apply(entry.machine());
    }

    /** Known after {@link #checkTogether}. */
    BigDecimal setupBefore(Entry entry) {
        return setups.getOrDefault(entry, BigDecimal.ZERO);
    }

    /** Checks an entry that is on one of its operation's machines, where it takes the given duration. */
    void checkAlone(Entry entry, ShopInstance.Job job, ShopInstance.Operation operation, BigDecimal duration) {
        if (duration.signum() == 0) {
            audit.checkDuration(entry, duration);
            return;
        }
        if (operation.resumable() && !upTime(entry).down().isEmpty()) {
            checkResumable(entry, duration);
        } else {
            checkUnbroken(entry, duration);
        }
        if (Audit.length(entry).signum() > 0) {
            String family = job.familyOf(operation);
            if (family != null) {
                families.put(entry, family);
            }
            operation.uses().forEach((resource, amount) -> {
                if (amount > 0) {
                    holds.computeIfAbsent(resource, name -> new ArrayList<>()).add(new Hold(entry, amount));
                }
            });
        }
    }

    /** Checks the entries that were checked alone against each other. */
    void checkTogether() {
        audit.byMachine().forEach((machine, entries) -> {
            for (int rank = 0; plant.hasSetups(machine) && rank < entries.size(); rank++) {
                checkSetup(rank == 0 ? null : entries.get(rank - 1), entries.get(rank));
            }
        });
        holds.forEach(this::checkCapacity);
    }

    private void checkUnbroken(Entry entry, BigDecimal duration) {
        audit.checkDuration(entry, duration);
        upTime(entry)
                .downWithin(entry.start(), entry.end())
                .ifPresent(span -> audit.report(
                        Rule.DOWNTIME, entry, "runs while " + down(entry, span) + ", and it is not resumable."));
    }

    private void checkResumable(Entry entry, BigDecimal duration) {
        UpTime upTime = upTime(entry);
        upTime.downAt(entry.start())
                .ifPresent(span -> audit.report(
                        Rule.DOWNTIME,
                        entry,
                        "starts while " + down(entry, span) + "; it may pause then, but not start."));
        BigDecimal end = upTime.after(entry.start(), duration);
        if (end.compareTo(entry.end()) != 0) {
            audit.report(
                    Rule.WRONG_DURATION,
                    entry,
                    "ends at " + text(entry.end()) + "; expected " + text(end) + ", when it has had its duration of "
                            + text(duration) + " in up time.");
        }
    }

    private static String down(Entry entry, Plant.Span span) {
        return entry.machine() + " is down from " + text(span.from()) + " to " + text(span.to());
    }

    private void checkSetup(@Nullable Entry previous, Entry entry) {
        String from = previous == null ? null : families.get(previous);
        String to = families.get(entry);
        BigDecimal free = previous == null ? BigDecimal.ZERO : previous.end();
        // An entry of no known family, or one that overlaps, has been reported already.
        if (to == null || (previous != null && from == null) || entry.start().compareTo(free) < 0) {
            return;
        }
        BigDecimal setup = plant.setup(entry.machine(), from, to);
        setups.put(entry, setup);
        BigDecimal room = upTime(entry).between(free, entry.start());
        if (room.compareTo(setup) < 0) {
            String which = previous == null
                    ? "the first setup of " + entry.machine() + " for " + to
                    : "the setup from " + from + " to " + to + " after " + audit.describe(previous);
            audit.report(
                    Rule.SETUP,
                    entry,
                    "leaves " + text(room) + " of up time for " + which + ", which takes " + text(setup)
                            + "; expected a start at " + text(upTime(entry).after(free, setup)) + " or later.");
        }
    }

    /** Names each entry whose start takes the resource over its capacity, with a few of the others that hold it. */
    private void checkCapacity(String resource, List<Hold> all) {
        int capacity = plant.resources().getOrDefault(resource, 0);
        all.sort(Comparator.comparing(hold -> hold.entry().start()));
        PriorityQueue<Hold> holding =
                new PriorityQueue<>(Comparator.comparing(hold -> hold.entry().end()));
        long held = 0;
        for (Hold hold : all) {
            while (!holding.isEmpty()
                    && holding.element().entry().end().compareTo(hold.entry().start()) <= 0) {
                held -= holding.remove().amount();
            }
            if (held + hold.amount() > capacity) {
                String holders = holding.stream()
                        .limit(MOST_HOLDERS_SHOWN)
                        .map(other -> audit.describe(other.entry()))
                        .collect(Collectors.joining(" and "));
                int unnamed = holding.size() - MOST_HOLDERS_SHOWN;
                audit.report(
                        Rule.RESOURCE,
                        hold.entry(),
                        "takes " + hold.amount() + " of " + resource + " beside the " + held + " held by " + holders
                                + (unnamed > 0 ? " and " + unnamed + " more" : "") + "; expected at most " + capacity
                                + " in all.");
            }
            held += hold.amount();
            holding.add(hold);
        }
    }
}
