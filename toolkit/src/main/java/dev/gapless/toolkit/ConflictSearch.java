package dev.gapless.toolkit;

import dev.gapless.core.Basis;
import dev.gapless.core.Plant;
import dev.gapless.core.Requirement;
import dev.gapless.core.Result;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.Status;
import dev.gapless.core.problem.Shop;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/**
 * Shrinks the requirements of an infeasible shop to a minimal conflict. It tries to drop half of them at once, and
 * halves again where that fails, so k of n take about 2k log(n / k) solves. What it holds is proven infeasible at
 * every moment, and may be read from any thread.
 */
public final class ConflictSearch {
    /** The note on a conflict that is proven, but not proven minimal. */
    public static final String NOT_MINIMAL =
            "time ran out before the conflict was shown to be minimal, so it may name more"
                    + " requirements than it needs. Allow more time to shorten it.";

    /** A solve of the first pass gets this share of the time left. Each pass over the undecided doubles it. */
    private static final double FIRST_SHARE = 1.0 / 16;

    /** A solve also gets twice what the last proof took, up to this share of the time left. */
    private static final double PROOF_SHARE = 1.0 / 3;

    /** Decides whether a shop has a schedule. */
    interface Decider {
        /** Nothing if the shop could not be tried. */
        Optional<Result> solve(ShopInstance shop, double seconds);
    }

    private final Shop shop;
    private final Decider decider;
    private final DoubleSupplier secondsLeft;
    private final Set<Requirement> conflict;
    private final Set<Requirement> needed = new HashSet<>();
    private final Set<Basis> restsOn = EnumSet.noneOf(Basis.class);
    private double proofSeconds;

    /** The time left is 0 once the search should stop. */
    ConflictSearch(Shop shop, Decider decider, DoubleSupplier secondsLeft) {
        this.shop = shop;
        this.decider = decider;
        this.secondsLeft = secondsLeft;
        conflict = new LinkedHashSet<>(Requirement.of(shop.instance()));
        recordIfAlone();
    }

    /**
     * The shop with only these requirements and no objective. Where times must be multiples of a unit it keeps the
     * unit, which dropping a decimal deadline or due date could coarsen, and so make up a conflict.
     */
    public static ShopInstance keeping(Shop shop, Set<Requirement> kept) {
        ShopInstance relaxed =
                Requirement.keep(shop.instance(), kept::contains).withObjective(ShopObjective.of(Map.of()));
        if (!shop.dependsOnTimeUnit()) {
            return relaxed;
        }
        // Downtime before time 0 hinders nothing, but its ends count towards the unit.
        Plant.Span tick = new Plant.Span(shop.timeUnit().size().negate(), BigDecimal.ZERO);
        Map<String, Plant.Machine> machines = new HashMap<>(relaxed.plant().machines());
        machines.replaceAll((name, machine) -> machine.down().isEmpty()
                ? machine
                : machine.withDown(
                        Stream.concat(Stream.of(tick), machine.down().stream()).toList()));
        return relaxed.withPlant(relaxed.plant().withMachines(machines));
    }

    /** Searches, given how long the whole shop took to prove infeasible. */
    void shrink(double firstProofSeconds) {
        proofSeconds = firstProofSeconds;
        for (double share = FIRST_SHARE; share <= 1 && !undecided().isEmpty(); share *= 2) {
            List<Requirement> open = undecided();
            // With no requirement left there is always a schedule.
            drop(open, share, without(open).isEmpty());
        }
    }

    /** The infeasible result with the conflict as it stands, after so many seconds in all. */
    synchronized Result addTo(Result infeasible, double seconds) {
        List<String> notes = new ArrayList<>(infeasible.notes());
        if (!undecided().isEmpty()) {
            notes.add(NOT_MINIMAL);
        }
        Set<Basis> bases = new HashSet<>(restsOn);
        bases.addAll(infeasible.restsOn());
        return infeasible.withConflict(List.copyOf(conflict), seconds, List.copyOf(notes), Set.copyOf(bases));
    }

    /** Drops what it can of a part, and tells whether that was all of it. */
    private boolean drop(List<Requirement> part, double share, boolean feasibleWithout) {
        if (secondsLeft.getAsDouble() <= 0) {
            return false;
        }
        Status rest = feasibleWithout ? Status.FEASIBLE : tryWithout(part, share);
        if (rest == Status.INFEASIBLE) {
            return true;
        }
        if (part.size() > 1) {
            int half = part.size() / 2;

            boolean gone = drop(part.subList(half, part.size()), share, false);
            return drop(part.subList(0, half), share, gone && rest == Status.FEASIBLE) && gone;
        }
        if (rest == Status.FEASIBLE) {
            recordNeeded(part.get(0));
        }
        return false;
    }

    private Status tryWithout(List<Requirement> part, double share) {
        Set<Requirement> kept = without(part);
        Optional<ShopInstance> relaxed = kept.isEmpty() ? Optional.empty() : PressedJobs.of(keeping(shop, kept));
        if (relaxed.isEmpty()) {
            return Status.FEASIBLE;
        }
        double left = secondsLeft.getAsDouble();
        double slice = Math.max(share * left, Math.min(2 * proofSeconds, PROOF_SHARE * left));
        Result result = decider.solve(relaxed.get(), slice).orElse(null);
        if (result == null || result.status() == Status.UNKNOWN) {
            return Status.UNKNOWN;
        }
        if (!result.infeasible()) {
            return Status.FEASIBLE;
        }
        proofSeconds = result.seconds();
        recordProof(kept, result.restsOn());
        return Status.INFEASIBLE;
    }

    private synchronized void recordProof(Set<Requirement> kept, Set<Basis> bases) {
        conflict.retainAll(kept);
        restsOn.addAll(bases);
        recordIfAlone();
    }

    private synchronized void recordIfAlone() {
        if (conflict.size() == 1) {
            needed.addAll(conflict);
        }
    }

    private synchronized void recordNeeded(Requirement requirement) {
        needed.add(requirement);
    }

    private synchronized Set<Requirement> without(List<Requirement> part) {
        Set<Requirement> kept = new HashSet<>(conflict);
        part.forEach(kept::remove);
        return kept;
    }

    /** Max-waits come last and so go first: they are many, seldom to blame, and make schedules hard to find. */
    private synchronized List<Requirement> undecided() {
        return conflict.stream()
                .filter(each -> !needed.contains(each))
                .sorted(Comparator.comparing(Requirement::key))
                .toList();
    }
}
