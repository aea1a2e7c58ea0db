package dev.gapless.verify;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.text.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws one small shop: first its character, then jobs of that character. */
final class SmallShop {
    /** Larger draws are thrown away, to keep enumeration quick. */
    private static final double MAX_LOG_SIZE = 5.3;

    private static final double MAX_PLAIN_LOG_SIZE = 4.3;
    private static final double MAX_GENERAL_LOG_SIZE = 6;

    private final Dice dice;
    private final boolean routes;
    private final boolean choice;
    private final boolean identicalMachines;
    private final boolean zeros;
    private final boolean revisits;
    private final int machines;
    private final int longest;
    private final BigDecimal step;
    private final BigDecimal dueShift;

    SmallShop(Dice dice) {
        this.dice = dice;
        routes = dice.oneIn(2);
        choice = dice.oneIn(2);
        identicalMachines = choice && dice.oneIn(5);
        zeros = dice.oneIn(3);
        revisits = dice.oneIn(2);
        machines = dice.pick(2, 2, 3, 3, 3, 4);
        longest = dice.pick(2, 4, 5, 6, 7);
        step = dice.timeStep();
        dueShift = dice.dueShift(step);
    }

    ShopInstance draw(String name) {
        return draw(name, MAX_LOG_SIZE);
    }

    /** With a random mix of the allowed features of the general shop. */
    ShopInstance general(String name, Set<Feature> allowed) {
        while (true) {
            ShopInstance shop = new GeneralShop(dice, draw(name, MAX_PLAIN_LOG_SIZE), step, allowed).draw();
            if (GeneralEnumeration.logSize(shop) <= MAX_GENERAL_LOG_SIZE) {
                return shop;
            }
        }
    }

    private ShopInstance draw(String name, double maxLogSize) {
        ShopObjective objective = objective();
        boolean dues =
                objective.terms().stream().anyMatch(term -> term.criterion().needsDueDates()) || !dice.oneIn(6);
        while (true) {
            ShopInstance shop = new ShopInstance(name, objective, jobs(dues));
            if (hasItsCharacter(shop) && ShopEnumeration.logSize(shop) <= maxLogSize) {
                return shop;
            }
        }
    }

    private boolean hasItsCharacter(ShopInstance shop) {
        Set<Feature> has = Feature.of(shop);
        return has.contains(Feature.ROUTES) == routes && has.contains(Feature.MACHINE_CHOICE) == choice;
    }

    private ShopObjective objective() {
        if (dice.oneIn(3)) {
            return dice.oneIn(4)
                    ? ShopObjective.Weighted.published()
                    : new ShopObjective.Weighted(weight(), weight(), weight());
        }
        return dice.pick(ShopObjective.MAKESPAN, ShopObjective.LATE_WORK);
    }

    private BigDecimal weight() {
        return new BigDecimal(dice.pick("0", "1", "1", "2", "4", "0.5"));
    }

    private List<ShopInstance.Job> jobs(boolean dues) {
        int count = dice.pick(2, 3, 3, 3, 4, 4);
        int mostOperations = 9 / count;
        List<ShopInstance.Job> jobs = new ArrayList<>();
        for (int job = 0; job < count; job++) {
            int routeCount = routes ? dice.pick(1, 1, 2, 2, 2, 3) : 1;
            ShopInstance.Job drawn = new ShopInstance.Job(
                    Names.job(job),
                    dues ? due(mostOperations) : null,
                    weight(),
                    Stream.generate(() -> route(mostOperations))
                            .limit(routeCount)
                            .toList());
            ShopInstance.Job like = job > 0 && dice.oneIn(10) ? jobs.get(job - 1) : drawn;
            jobs.add(like.withName(drawn.name()));
        }
        return jobs;
    }

    private BigDecimal due(int operations) {
        if (dice.oneIn(8)) {
            return dice.oneIn(2) ? dice.steps(-3, 0, step) : dice.steps(30, 70, step);
        }
        BigDecimal due = dice.steps(1, operations * (longest + 1) * 2 / 3, step);
        return dice.oneIn(2) ? due : due.add(dueShift);
    }

    private ShopInstance.Route route(int mostOperations) {
        int count = dice.oneIn(3) ? dice.between(1, mostOperations) : mostOperations;
        List<Integer> open =
                new ArrayList<>(IntStream.range(0, machines).boxed().toList());
        List<ShopInstance.Operation> operations = new ArrayList<>();
        while (operations.size() < count && !open.isEmpty()) {
            int index = dice.between(0, open.size() - 1);
            operations.add(operation(revisits ? open.get(index) : open.remove(index)));
        }
        return new ShopInstance.Route(operations);
    }

    private ShopInstance.Operation operation(int machine) {
        Map<Integer, BigDecimal> durations = new TreeMap<>();
        BigDecimal duration = duration();
        durations.put(machine, duration);
        if (identicalMachines) {
            // M1 and M2 can do the same operations in the same time.
            if (machine < 2) {
                durations.put(1 - machine, duration);
            }
        } else if (choice) {
            for (int other = 0; other < machines; other++) {
                if (dice.oneIn(machines + 1)) {
                    durations.put(other, duration());
                }
            }
        }
        return new ShopInstance.Operation(durations.entrySet().stream()
                .map(option -> new ShopInstance.Option(Names.machine(option.getKey()), option.getValue()))
                .toList());
    }

    private BigDecimal duration() {
        return zeros && dice.oneIn(5) ? BigDecimal.ZERO : dice.steps(1, longest, step);
    }
}
