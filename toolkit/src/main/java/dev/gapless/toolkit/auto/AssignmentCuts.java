package dev.gapless.toolkit.auto;

import dev.gapless.core.Criterion;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.method.Run;
import dev.gapless.core.problem.Shop;
import dev.gapless.core.problem.ShopSolution;
import dev.gapless.core.problem.ShopSolutions;
import dev.gapless.core.problem.Support;
import dev.gapless.core.search.ParetoArchive;
import dev.gapless.core.search.Totals;
import dev.gapless.exact.shop.Bottlenecks;
import dev.gapless.exact.shop.ChoiceCheck;
import dev.gapless.exact.shop.LearningSearch;
import dev.gapless.heuristics.shop.tabu.CappedSearch;
import dev.gapless.models.shop.AssignmentMip;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;

/**
 * Logic-based Benders decomposition (Hooker and Ottosson, 2003). The assignment model balances the loads, which clause
 * learning does badly. Clause learning sequences the model's choices, or blames a few options, and that clash is a row
 * of every later model. Thread-safe.
 */
public final class AssignmentCuts {
    private static final long FIRST_CONFLICTS = 1000;
    /** A clash of many options rules out little, and takes long to isolate. */
    private static final int FIRST_CLASH_SIZE = 4;

    private static final int HIGHEST_LEVEL = 20;
    private static final long CAPPED_STEPS_PER_OPERATION = 200;

    private final Shop timed;
    private final long makespanBound;
    private final boolean learnable;
    private final Set<Clash> clashes = new CopyOnWriteArraySet<>();

    /** No schedule with all these options ends by the makespan. */
    private record Clash(List<Integer> options, long makespan) {}

    /** Takes a shop with nothing but choices, the makespan and the workloads. */
    public AssignmentCuts(Shop shop) {
        Support.LOADS.require(shop.features(), "the cuts of the assignment model");
        timed = new Shop(shop.instance().withObjective(ShopObjective.MAKESPAN));
        makespanBound = Bottlenecks.makespan(timed);
        learnable = new LearningSearch().refusal(timed).isEmpty();
    }

    /** Minimises the shop's weighted sum, for as long as each of the model's optima yields a cut. */
    static void minimise(Shop shop, Run<ShopSolution> run) {
        AssignmentCuts cuts = new AssignmentCuts(shop);
        boolean cut = true;
        while (cut && !run.stopped()) {
            AssignmentMip mip = cuts.addedTo(new AssignmentMip(shop, cuts.makespanBound));
            ShopSolution choices = mip.solve(run).orElse(null);
            if (choices == null) {
                return;
            }
            run.offer(choices);
            // With the makespan alone, the model has very many optima, and cutting them off one by one leads nowhere.
            if (!shop.costs().hasWorkloads() || shop.costs().makespan() == 0) {
                return;
            }
            cuts.searchNear(shop, choices, mip.makespan(), run);
            cut = cuts.cutsOff(choices, mip.makespan(), 1, run, run::offer);
        }
    }

    /** The model, with a row for each clash so far. */
    public AssignmentMip addedTo(AssignmentMip mip) {
        clashes.forEach(clash -> mip.forbid(clash.options, clash.makespan));
        return mip;
    }

    /**
     * Tries to sequence choices within a makespan, and tells whether that ended in a new clash.
     *
     * @param level from 0; each triples the effort
     */
    public boolean cutsOff(ShopSolution choices, long makespan, int level, Run<?> run, Consumer<ShopSolution> found) {
        if (!learnable || run.stopped() || makespan < makespanBound || makespan >= timed.horizon()) {
            return false;
        }
        long conflicts = (long) (FIRST_CONFLICTS * Math.pow(3, Math.min(level, HIGHEST_LEVEL)));
        ChoiceCheck.Outcome outcome =
                new ChoiceCheck(timed, makespan).check(choices, conflicts, FIRST_CLASH_SIZE + 2 * level, run::stopped);
        outcome.schedule().ifPresent(found);
        return outcome.clash()
                .filter(options -> clashes.add(new Clash(options, makespan)))
                .isPresent();
    }

    /** Other choices with the same loads may be easier to sequence. */
    private void searchNear(Shop shop, ShopSolution choices, long makespan, Run<ShopSolution> run) {
        ParetoArchive met = new ParetoArchive(timed, Criterion.LOADS);
        Totals caps = ShopSolutions.terms(timed, choices).with(Criterion.MAKESPAN, makespan);
        CappedSearch.search(timed, caps, choices, CAPPED_STEPS_PER_OPERATION * shop.operations(), run, met);
        met.members().forEach(member -> run.offer(member.solution()));
    }
}
