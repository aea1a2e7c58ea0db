package dev.gapless.toolkit;

import dev.gapless.core.method.Method;
import dev.gapless.core.problem.ParallelMachines;
import dev.gapless.core.problem.PreemptiveMachine;
import dev.gapless.core.problem.Shop;
import dev.gapless.exact.latework.BeamStarts;
import dev.gapless.exact.parallel.ParallelBranchAndBound;
import dev.gapless.exact.parallel.WindowSearch;
import dev.gapless.exact.preemptive.EventSearch;
import dev.gapless.exact.preemptive.NestedDp;
import dev.gapless.exact.preemptive.PreemptivePriceSearch;
import dev.gapless.exact.prices.ShopPriceSearch;
import dev.gapless.exact.shop.LearningSearch;
import dev.gapless.exact.shop.NeighbourhoodMethod;
import dev.gapless.exact.shop.PlainLearningSearch;
import dev.gapless.exact.single.SingleMachineDp;
import dev.gapless.heuristics.parallel.ListRule;
import dev.gapless.heuristics.parallel.Mdp;
import dev.gapless.heuristics.parallel.ParallelGa;
import dev.gapless.heuristics.parallel.ParallelLocalSearch;
import dev.gapless.heuristics.parallel.ParallelPso;
import dev.gapless.heuristics.preemptive.PreemptiveLocalSearch;
import dev.gapless.heuristics.preemptive.SlotGa;
import dev.gapless.heuristics.shop.ShopLocalSearch;
import dev.gapless.heuristics.shop.ngats.Ngats;
import dev.gapless.heuristics.shop.rules.ApparentTardinessCost;
import dev.gapless.heuristics.shop.rules.DispatchingRule;
import dev.gapless.heuristics.shop.rules.GeneralRules;
import dev.gapless.heuristics.shop.rules.ShortestProcessingTime;
import dev.gapless.heuristics.shop.swarm.RouteSwarm;
import dev.gapless.models.cp.CpMethod;
import dev.gapless.models.mip.MipMethod;
import dev.gapless.models.parallel.FlowMip;
import dev.gapless.models.parallel.ParallelCp;
import dev.gapless.models.parallel.PlainParallelCp;
import dev.gapless.models.preemptive.PlainPreemptiveCp;
import dev.gapless.models.preemptive.PreemptiveCp;
import dev.gapless.models.preemptive.SlotMip;
import dev.gapless.models.shop.DisjunctiveMip;
import dev.gapless.models.shop.PlainShopCp;
import dev.gapless.models.shop.RoutesMip;
import dev.gapless.models.shop.ShopCp;
import dev.gapless.models.shop.TimeIndexedShopMip;
import dev.gapless.toolkit.auto.ParallelAuto;
import dev.gapless.toolkit.auto.PreemptiveAuto;
import dev.gapless.toolkit.auto.ShopAuto;
import java.util.List;

/** Our own methods, a line each, in the order in which they are listed. */
final class BuiltInMethods {
    private BuiltInMethods() {}

    static List<Method<?, ?>> all() {
        return List.of(
                ShopAuto.METHOD,
                new LearningSearch(),
                new PlainLearningSearch(),
                new CpMethod<>(new ShopCp()),
                new CpMethod<>(new PlainShopCp()),
                new MipMethod<>(new DisjunctiveMip()),
                new MipMethod<>(new RoutesMip()),
                new MipMethod<>(new TimeIndexedShopMip()),
                new ShopPriceSearch(),
                new SingleMachineDp(),
                new Enumeration<>(Shop.class),
                new ShopLocalSearch(BeamStarts::new),
                new NeighbourhoodMethod(GeneralRules::best),
                DispatchingRule.WSPT,
                DispatchingRule.WLPT,
                DispatchingRule.WD,
                DispatchingRule.EDD,
                DispatchingRule.SQNO,
                DispatchingRule.SQNO1,
                DispatchingRule.WS,
                DispatchingRule.RANDOM,
                new ShortestProcessingTime(),
                new ApparentTardinessCost(),
                new RouteSwarm(),
                new Ngats(),
                ParallelAuto.METHOD,
                new WindowSearch(),
                new CpMethod<>(new ParallelCp()),
                new CpMethod<>(new PlainParallelCp()),
                new ParallelBranchAndBound(new Mdp()),
                new MipMethod<>(new FlowMip()),
                new Enumeration<>(ParallelMachines.class),
                new ParallelLocalSearch(),
                ListRule.edd(),
                ListRule.mst(),
                new Mdp(),
                new ParallelGa(),
                new ParallelPso(),
                PreemptiveAuto.METHOD,
                new CpMethod<>(new PreemptiveCp()),
                new CpMethod<>(new PlainPreemptiveCp()),
                new PreemptivePriceSearch(new PreemptiveLocalSearch()),
                new NestedDp(),
                new EventSearch(),
                new MipMethod<>(new SlotMip()),
                new Enumeration<>(PreemptiveMachine.class),
                new PreemptiveLocalSearch(),
                new SlotGa());
    }
}
