package dev.gapless.toolkit.front;

import dev.gapless.core.Basis;
import dev.gapless.core.Criterion;
import dev.gapless.core.search.ParetoArchive;
import dev.gapless.core.search.Totals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Where further points may lie: the zones under the local upper bounds of the known points (Klamroth, Lacour and
 * Vanderpooten, 2015), less the boxes proven empty. The front is complete when no zone is left. Thread-safe.
 */
final class SearchRegion {
    private final ParetoArchive archive;
    private final Set<Totals> applied = new HashSet<>();
    private final List<Totals> empty = new ArrayList<>();
    private final Set<Basis> restsOn = EnumSet.noneOf(Basis.class);
    private final Map<Totals, Integer> attempts = new HashMap<>();
    private final Set<Totals> taken = new HashSet<>();
    private final List<Totals> zones = new ArrayList<>(List.of(Totals.UNLIMITED));
    private long changesApplied;

    /** A zone that one thread works on, and how often it was tried before. */
    record Task(Totals zone, int attempt) {}

    SearchRegion(ParetoArchive archive) {
        this.archive = archive;
    }

    /** Records that no schedule lies within the box. */
    synchronized void refute(Totals box, Basis basis) {
        // The max workload is never above the makespan, so a cap beyond that says nothing.
        Totals widest = box.maxWorkload() >= box.makespan() ? box.with(Criterion.MAX_WORKLOAD, Totals.NO_CAP) : box;
        if (isEmpty(widest)) {
            return;
        }
        restsOn.add(basis);
        empty.removeIf(other -> other.within(widest));
        empty.add(widest);
        zones.removeIf(zone -> zone.within(widest));
    }

    /** What the boxes called empty rest on. */
    synchronized Set<Basis> restsOn() {
        return Set.copyOf(restsOn);
    }

    synchronized boolean isEmpty(Totals box) {
        return box.isNegative() || empty.stream().anyMatch(box::within);
    }

    /** Whether no schedule dominates these objectives. */
    synchronized boolean proves(Totals point) {
        Totals corner = point.only(archive.criteria());
        return archive.criteria().stream().allMatch(criterion -> isEmpty(corner.below(point, criterion)));
    }

    synchronized boolean complete() {
        update();
        return zones.isEmpty();
    }

    synchronized int openZones() {
        update();
        return zones.size();
    }

    synchronized boolean isOpen(Totals zone) {
        update();
        return zones.contains(zone);
    }

    /** The least tried zone that no thread has. Of those, the loosest is first, since it refutes the most. */
    synchronized Optional<Task> take() {
        update();
        return zones.stream()
                .filter(zone -> !taken.contains(zone))
                .min(Comparator.<Totals>comparingInt(zone -> attempts.getOrDefault(zone, 0))
                        .thenComparingLong(zone -> -zone.makespan())
                        .thenComparingLong(zone -> -zone.maxWorkload()))
                .map(zone -> {
                    taken.add(zone);
                    return new Task(zone, attempts.merge(zone, 1, Integer::sum) - 1);
                });
    }

    synchronized void release(Task task) {
        taken.remove(task.zone);
    }

    /** A zone that holds a new point gives way to the parts of it that are better than the point in some objective. */
    private void update() {
        long changes = archive.changes();
        if (changes == changesApplied) {
            return;
        }
        changesApplied = changes;
        for (ParetoArchive.Member member : archive.members()) {
            Totals point = member.terms();
            if (applied.add(point)) {
                List<Totals> parts = zones.stream()
                        .filter(point::within)
                        .flatMap(zone -> archive.criteria().stream().map(criterion -> zone.below(point, criterion)))
                        .filter(part -> !isEmpty(part))
                        .distinct()
                        .toList();
                zones.removeIf(point::within);
                List<Totals> all = Stream.concat(zones.stream(), parts.stream()).toList();
                parts.stream()
                        .filter(part -> all.stream().noneMatch(other -> part.within(other) && !other.equals(part))
                                && !zones.contains(part))
                        .toList()
                        .forEach(zones::add);
            }
        }
    }
}
