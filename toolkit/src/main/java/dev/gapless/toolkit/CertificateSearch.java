package dev.gapless.toolkit;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.ParallelInstance;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.method.Recorder;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.core.problem.Pieces;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.core.problem.Problem;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.proof.Certificate;
import dev.gapless.exact.latework.SlotPrices;
import dev.gapless.exact.parallel.PrefixSupport;
import dev.gapless.exact.preemptive.PriceTree;
import dev.gapless.exact.preemptive.UnitSlotPrices;
import dev.gapless.exact.prices.PriceBound;
import dev.gapless.exact.shop.LoadSupport;
import dev.gapless.heuristics.preemptive.PreemptiveConstruction;
import dev.gapless.verify.certificate.CertificateChecker;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Gathers what might support a bound on an instance, the simplest first. */
final class CertificateSearch {
    /** A cautious figure for the checker's speed, and the largest table that it is given. */
    private static final double CELLS_PER_SECOND = 1e7;

    private static final double MOST_CELLS = 2e7;

    /** The limits of the late-work grid. */
    private static final double GRID_CELLS = 1 << 22;

    private static final double GRID_SLOTS = 1 << 11;

    private final long startNanos = System.nanoTime();
    private final @Nullable BigDecimal known;
    private final double seconds;
    private final BooleanSupplier cancelled;

    CertificateSearch(@Nullable BigDecimal known, double seconds, BooleanSupplier cancelled) {
        this.cancelled = cancelled;
        this.known = known;
        this.seconds = seconds;
    }

    List<Certificate.Support> candidates(Instance instance) {
        List<Certificate.Support> found = new ArrayList<>(List.of(trivial(instance)));
        Problem<?> problem;
        try {
            problem = Problem.of(instance);
        } catch (InputException tooLargeForTicks) {
            return found;
        }
        if (problem instanceof ParallelMachines parallel) {
            found.add(PrefixSupport.of(parallel));
        } else if (problem instanceof PreemptiveMachine machine) {
            unitPrices(machine).ifPresent(found::add);
        } else if (problem instanceof Shop shop && !CertificateChecker.isClassic(shop.instance())) {
            PriceBound.compute(shop, run(shop))
                    .map(bound -> shopPrices(shop, bound))
                    .ifPresent(found::add);
        } else if (problem instanceof Shop shop && shop.features().contains(Feature.LATE_WORK)) {
            machinePrices(shop).ifPresent(found::add);
        } else if (problem instanceof Shop shop) {
            Certificate.BottleneckSet bottleneck = LoadSupport.bottleneck(shop);
            found.add(bottleneck);
            if (!run(shop).stopped()) {
                found.add(LoadSupport.shares(shop, bottleneck));
            }
        }
        return found;
    }

    private static Certificate.Support trivial(Instance instance) {
        if (instance instanceof ShopInstance shop && !CertificateChecker.isClassic(shop)) {
            return new Certificate.ShopPrices(BigDecimal.ONE, BigDecimal.ONE, Map.of(), Map.of());
        }
        if (instance instanceof ShopInstance shop) {
            return Feature.of(shop).contains(Feature.LATE_WORK)
                    ? new Certificate.MachinePrices(BigDecimal.ONE, BigDecimal.ONE, Map.of())
                    : new Certificate.BottleneckSet(List.of());
        }
        return instance instanceof ParallelInstance
                ? new Certificate.Prefixes(List.of(), List.of())
                : new Certificate.UnitPrices(BigDecimal.ONE, List.of());
    }

    private Optional<Certificate.Support> machinePrices(Shop shop) {
        Run<ShopSolution> run = run(shop);
        double cells = Math.min(GRID_CELLS, shop.options() * Math.min(GRID_SLOTS, (double) shop.horizon()));
        if (run.stopped() || cells > run.secondsLeft() * CELLS_PER_SECOND) {
            return Optional.empty();
        }
        SlotPrices found = SlotPrices.compute(shop, run);
        Map<String, List<BigDecimal>> prices = new LinkedHashMap<>();
        for (int machine = 0; machine < shop.machines(); machine++) {
            prices.put(shop.machineName(machine), amounts(shop, found.prices()[machine]));
        }
        return Optional.of(new Certificate.MachinePrices(
                shop.timeUnit().amount(found.width()), BigDecimal.valueOf(found.scale()), prices));
    }

    /** Free slots at the end stay, because the checker follows the jobs closely only as far as the lists go. */
    private static Certificate.Support shopPrices(Shop shop, PriceBound found) {
        Iterator<List<BigDecimal>> rows = Arrays.stream(found.prices())
                .map(row -> Arrays.stream(row).mapToObj(shop.costUnit()::amount).toList())
                .iterator();
        Map<String, List<BigDecimal>> machines = new LinkedHashMap<>();
        Map<String, List<BigDecimal>> resources = new LinkedHashMap<>();
        shop.instance().machines().forEach(name -> machines.put(name, rows.next()));
        shop.instance().plant().resources().keySet().forEach(name -> resources.put(name, rows.next()));
        return new Certificate.ShopPrices(
                shop.timeUnit().amount(found.width()), BigDecimal.valueOf(found.scale()), machines, resources);
    }

    private Optional<Certificate.Support> unitPrices(PreemptiveMachine machine) {
        Run<Pieces> run = run(machine);
        double cells = (double) (machine.totalWork() + 10L * machine.jobs()) * (double) machine.horizon();
        if (PriceTree.refusal(machine).isPresent()
                || cells > Math.min(MOST_CELLS, run.secondsLeft() * CELLS_PER_SECOND)) {
            return Optional.empty();
        }
        run.offer(PreemptiveConstruction.of(machine));
        UnitSlotPrices found = UnitSlotPrices.of(machine, run);
        long[] prices = found.prices().stream().mapToLong(Long::longValue).toArray();
        return Optional.of(new Certificate.UnitPrices(BigDecimal.valueOf(found.scale()), amounts(machine, prices)));
    }

    /** A run that stops once its bound reaches the known value. */
    private <S> Run<S> run(Problem<S> problem) {
        Run<S> run = new Run<>(new Recorder<>(problem, startNanos), Settings.of(1, 1), seconds).until(cancelled);
        BigDecimal enough = known;
        return enough == null
                ? run
                : run.until(() -> problem.costUnit().amount(run.lower()).compareTo(enough) >= 0);
    }

    /** In the user's unit, without the free slots at the end. */
    private static List<BigDecimal> amounts(Problem<?> problem, long[] prices) {
        int length = prices.length;
        while (length > 0 && prices[length - 1] == 0) {
            length--;
        }
        return Arrays.stream(prices, 0, length)
                .mapToObj(problem.costUnit()::amount)
                .toList();
    }
}
