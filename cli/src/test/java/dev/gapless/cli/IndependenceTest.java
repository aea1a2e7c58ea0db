package dev.gapless.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import dev.gapless.core.Basis;
import dev.gapless.core.ProblemKind;
import dev.gapless.toolkit.SecondEngines;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The engine that confirms a proof shares no reduction with the one that made it. */
class IndependenceTest {
    @ParameterizedTest
    @CsvSource({
        "SHOP, auto, OWN_CODE, cp-plain",
        "SHOP, auto, OWN_CODE FLOATING_POINT_MIP, cp-plain",
        "SHOP, auto, OWN_CODE CP_SAT, ''",
        "SHOP, learning-search, OWN_CODE, cp-plain enumerate",
        "SHOP, cp, CP_SAT, learning-plain enumerate",
        "SHOP, mip-disjunctive, CP_SAT, learning-plain enumerate",
        "SHOP, cp-plain, CP_SAT, learning-search learning-plain enumerate",
        "PARALLEL_ET, auto, OWN_CODE FLOATING_POINT_MIP, cp-plain enumerate",
        "PARALLEL_ET, window-search, OWN_CODE, cp-plain enumerate",
        "PARALLEL_ET, cp, CP_SAT, enumerate mip-time-indexed",
        "PARALLEL_ET, mip-time-indexed, CP_SAT, enumerate",
        "PREEMPTIVE_JIT, auto, OWN_CODE, cp-plain enumerate mip-time-indexed",
        "PREEMPTIVE_JIT, auto, OWN_CODE CP_SAT, enumerate mip-time-indexed",
        "PREEMPTIVE_JIT, nested-dp, OWN_CODE, cp-plain enumerate mip-time-indexed",
        "PREEMPTIVE_JIT, cp, CP_SAT, price-search event-search enumerate mip-time-indexed"
    })
    void secondEnginesAreChosenByWhatTheFirstUsed(ProblemKind kind, String first, String bases, String seconds) {
        Set<Basis> restsOn = new HashSet<>();
        List.of(bases.split(" ")).forEach(name -> restsOn.add(Basis.valueOf(name)));
        assertThat(String.join(" ", SecondEngines.after(kind, first, restsOn))).isEqualTo(seconds);
    }

    @ParameterizedTest
    @CsvSource({
        "models.shop.PlainShopCp, toolkit.auto.ShopAuto",
        "exact.shop.PlainEncoding, models.shop.ShopCp",
        "models.parallel.PlainParallelCp, toolkit.auto.ParallelAuto",
        "models.parallel.FlowMip, models.parallel.ParallelCp",
        "models.preemptive.PlainPreemptiveCp, exact.preemptive.NestedDp",
        "exact.preemptive.PreemptivePriceSearch, models.preemptive.PreemptiveCp",
        "exact.preemptive.EventSearch, models.preemptive.PreemptiveCp"
    })
    void theSecondReachesNoReductionOfTheFirst(String second, String first) {
        Set<String> reductions = reached(first);
        // The textbook models state only the problem, and auto's own CP-SAT stage, once used, rules them out.
        reductions.removeIf(name ->
                name.matches("core\\.search\\.Indices|models\\.shop\\.(ShopIntervals|WeightedTerms|Cp[A-Z]).*"));
        assertThat(reached(second)).doesNotContainAnyElementsOf(reductions);
    }

    @Test
    void plainShopModelsReadNoHeadsOrTails() {
        assertThat(List.of("models.shop.PlainShopCp", "exact.shop.PlainEncoding").stream()
                        .flatMap(name -> reached(name).stream())
                        .flatMap(name -> type(name).getAccessesFromSelf().stream())
                        .filter(access ->
                                access.getTargetOwner().getSimpleName().equals("Shop"))
                        .map(access -> access.getTarget().getName())
                        .filter(List.of("duration", "head", "tail")::contains)
                        .distinct())
                .containsExactly("duration");
    }

    /** The classes with reasoning about a problem that this one uses, directly or not. */
    private static Set<String> reached(String name) {
        Set<String> seen = new HashSet<>(Set.of(name));
        Deque<String> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            type(open.pop()).getDirectDependenciesFromSelf().stream()
                    .map(use -> use.getTargetClass()
                            .getBaseComponentType()
                            .getName()
                            .replace("dev.gapless.", ""))
                    .filter(each -> each.matches(
                            "(toolkit\\.auto|exact|core\\.search|models\\.(shop|parallel|preemptive))\\..*"))
                    .filter(seen::add)
                    .forEach(open::push);
        }
        return seen;
    }

    private static JavaClass type(String name) {
        return ArchitectureTest.PRODUCT.get("dev.gapless." + name);
    }
}
