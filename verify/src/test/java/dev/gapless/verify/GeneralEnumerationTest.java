package dev.gapless.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Rule;
import dev.gapless.core.Schedule;
import dev.gapless.core.Schedule.Entry;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.Verdict;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Support;
import dev.gapless.verify.order.Orders;
import dev.gapless.verify.order.Timing;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class GeneralEnumerationTest {
    static final Set<Rule> GENERAL_RULES = EnumSet.range(Rule.RELEASE, Rule.RESOURCE);

    @Test
    void agreesWithTryingEveryStart() {
        int infeasible = 0;
        for (long seed = 0; seed < 50; seed++) {
            Dice dice = new Dice(seed);
            ShopInstance plain = dice.oneIn(2)
                    ? Cases.shop(ShopObjective.MAKESPAN, "4 1: A2 B1,A0", "3 2: B2 | A1")
                    : Cases.shop(ShopObjective.MAKESPAN, "5 1: A2", "3 2: A1,B3", "6 3: A2");
            ShopInstance shop = new GeneralShop(dice, plain, BigDecimal.ONE, Support.GENERAL.features()).draw();
            if (shop.jobs().stream()
                            .mapToInt(job -> job.routes().get(0).operations().size())
                            .sum()
                    <= 3) {
                Optional<Enumerator.Optimum> optimum = Enumerator.optimumIfAny(shop);
                int horizon = optimum.stream()
                        .flatMap(each -> each.schedule().entries().stream())
                        .mapToInt(entry -> entry.start().intValueExact() + 2)
                        .reduce(12, Math::max);
                assertThat(optimum.map(Enumerator.Optimum::objective))
                        .as("%s", shop)
                        .isEqualTo(new SlotSearch(shop, horizon).optimum());
                infeasible += optimum.isEmpty() ? 1 : 0;
            }
        }
        assertThat(infeasible).isPositive();
    }

    @Test
    void drawsHaveEveryAllowedFeatureAndNoOther() {
        Set<Feature> allowed =
                Support.GENERAL.without(Feature.PAUSES, Feature.EARLINESS).features();
        Set<Feature> seen = EnumSet.noneOf(Feature.class);
        for (long seed = 0; seed < 200; seed++) {
            seen.addAll(Feature.of(SmallInstances.general(seed, allowed)));
        }
        assertThat(seen).isEqualTo(allowed);
    }

    @Test
    void refusesWhatIsTooLarge() {
        assertThat(Enumerator.refusal(MediumInstances.generalToStop(1, Support.GENERAL.features())))
                .hasValueSatisfying(reason -> assertThat(reason).contains("enumeration stops at"));
    }

    /** Moving one operation of an optimal schedule breaks a rule or costs no less. */
    @Test
    void damageNeverPays() {
        Set<Rule> broken = EnumSet.noneOf(Rule.class);
        for (long seed = 0; seed < 100; seed++) {
            ShopInstance shop = SmallInstances.general(seed);
            Dice dice = new Dice(seed);
            Enumerator.optimumIfAny(shop).ifPresent(optimum -> {
                for (int trial = 0; trial < 20; trial++) {
                    List<Entry> entries = new ArrayList<>(optimum.schedule().entries());
                    Entry old = entries.remove(dice.between(0, entries.size() - 1));
                    BigDecimal shift = dice.steps(-4, 4, Grid.of(shop).time(1));
                    entries.add(new Entry(
                            old.job(),
                            old.route(),
                            old.operation(),
                            old.machine(),
                            old.start().add(shift),
                            old.end().add(shift)));
                    Verdict verdict = Verifier.check(shop, new Schedule(entries));
                    verdict.violations().forEach(violation -> broken.add(violation.rule()));
                    if (verdict.valid()) {
                        assertThat(verdict.objective()).as("%s", shop).isGreaterThanOrEqualTo(optimum.objective());
                    }
                }
            });
        }
        assertThat(broken).containsAll(GENERAL_RULES);
    }

    @Test
    void theMachineOrdersOfAnOptimumAreTimedToIt() {
        Set<Feature> allowed =
                Support.GENERAL.without(Feature.RESOURCES, Feature.EARLINESS).features();
        int timed = 0;
        for (long seed = 0; seed < 200; seed++) {
            ShopInstance shop = SmallInstances.general(seed, allowed);
            boolean open = Feature.of(shop).contains(Feature.ROUTES)
                    || Feature.of(shop).contains(Feature.MACHINE_CHOICE);
            for (Enumerator.Optimum optimum : open
                    ? List.<Enumerator.Optimum>of()
                    : Enumerator.optimumIfAny(shop).stream().toList()) {
                Map<String, List<String>> orders = optimum.schedule().entries().stream()
                        .sorted(Comparator.comparing(Entry::start).thenComparing(Entry::operation))
                        .collect(Collectors.groupingBy(
                                Entry::machine, Collectors.mapping(Entry::job, Collectors.toList())));
                Timing timing = Orders.perMachine(shop, orders, note -> {});
                assertThat(timing.violations()).as("%s", shop).isEmpty();
                assertThat(Verifier.check(shop, timing.schedule()).objective())
                        .as("%s", shop)
                        .isEqualTo(optimum.objective());
                timed++;
            }
        }
        assertThat(timed).isGreaterThan(20);
    }

    @Test
    void aTimedListIsValid() {
        Set<Rule> refused = EnumSet.noneOf(Rule.class);
        for (long seed = 0; seed < 400; seed++) {
            ShopInstance shop = SmallInstances.general(seed);
            List<String> list = new ArrayList<>();
            Dice dice = new Dice(seed);
            shop.jobs()
                    .forEach(job -> job.routes()
                            .get(0)
                            .operations()
                            .forEach(step -> list.add(dice.between(0, list.size()), job.name())));
            Timing timing = Orders.repetition(shop, list, note -> {});
            timing.violations().forEach(violation -> refused.add(violation.rule()));
            if (timing.schedule() != null) {
                assertThat(Verifier.check(shop, timing.schedule()).violations())
                        .as("%s", shop)
                        .isEmpty();
            }
        }
        assertThat(refused).containsExactlyInAnyOrder(Rule.DEADLOCK, Rule.DEADLINE, Rule.FIXED_START, Rule.MAX_WAIT);
    }
}
