package dev.gapless.heuristics.shop.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.method.Settings;
import dev.gapless.core.problem.Shop;
import dev.gapless.testing.Oracle;
import dev.gapless.verify.SmallInstances;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class DispatchingRuleTest {
    private static final Settings SETTINGS = Settings.of(1, 1);

    @Test
    void staticRulesOrderJobsByTheirRatios() {
        String[] jobs = {"8 1; A:2", "5 3; A:4", "4 2; A:1", "9 4; A:9"};
        assertThat(starts(DispatchingRule.WSPT, jobs)).isEqualTo("A5 A1 A0 A7");
        assertThat(starts(DispatchingRule.WLPT, jobs)).isEqualTo("A9 A11 A15 A0");
        assertThat(starts(DispatchingRule.WD, jobs)).isEqualTo("A14 A0 A4 A5");
        assertThat(starts(DispatchingRule.EDD, jobs)).isEqualTo("A5 A1 A0 A7");
        assertThat(starts(DispatchingRule.WS, jobs)).isEqualTo("A14 A9 A13 A0");
    }

    @Test
    void overdueJobsGoFirstAndWeightlessOnesLast() {
        String[] jobs = {"0 0; A:1", "1 9; A:1", "-3 1; A:1", "0 2; A:1"};
        assertThat(starts(DispatchingRule.WD, jobs)).isEqualTo("A3 A2 A1 A0");
        assertThat(starts(DispatchingRule.WS, jobs)).isEqualTo("A3 A2 A1 A0");
        assertThat(starts(DispatchingRule.EDD, jobs)).isEqualTo("A1 A3 A0 A2");
        assertThat(starts(DispatchingRule.WSPT, jobs)).isEqualTo("A3 A0 A2 A1");
        assertThat(starts(DispatchingRule.WLPT, jobs)).isEqualTo("A0 A3 A1 A2");
    }

    @Test
    void ratiosTooCloseForDoublesAreToldApart() {
        assertThat(starts(DispatchingRule.WD, "999999999 999999998; A:1", "1000000000 999999999; A:1"))
                .isEqualTo("A1 A0");
    }

    @Test
    void placementFillsGapsAndZeroDurationsOverlapNothing() {
        assertThat(starts(DispatchingRule.EDD, "1 1; A:3 B:2", "2 1; B:4", "3 1; B:1 A:0 B:2", "4 1; B:1"))
                .isEqualTo("A0 B3 B5 B0 A1 B1 B9");
    }

    @Test
    void routesAndMachinesAreThoseThatFinishFirst() {
        String[] jobs = {"1 1; A:5", "2 1; A:1/B:3", "3 1; A:1 | C:2 B:1"};
        assertThat(starts(DispatchingRule.EDD, jobs)).isEqualTo("A0 B0 C0 B3");
        assertThat(starts(DispatchingRule.SQNO, jobs)).isEqualTo("A0 B0 C0 B3");
    }

    @Test
    void queueRulesCountWorkOrJobs() {
        // At time 0, one job of 9 waits at B and two jobs of 1 wait at C.
        String[] jobs = {"A:2 B:1", "A:2 C:1", "B:9", "C:1", "C:1"};
        assertThat(starts(DispatchingRule.SQNO, jobs)).isEqualTo("A2 B9 A0 C2 B0 C0 C1");
        assertThat(starts(DispatchingRule.SQNO1, jobs)).isEqualTo("A0 B9 A2 C4 B0 C0 C1");
    }

    @Test
    void onlyRulesThatNeedDueDatesRefuseAJobWithout() {
        Shop shop = new Shop(ShopText.shop("3 1; A:1", "A:1"));
        assertThat(Arrays.stream(DispatchingRule.values())
                        .filter(rule -> rule.refusal(shop).isPresent()))
                .containsExactly(DispatchingRule.WD, DispatchingRule.EDD, DispatchingRule.WS);
        assertThat(DispatchingRule.EDD.refusal(shop).orElseThrow()).contains("J2", "--due-factor");
    }

    @Test
    void randomFollowsItsSeed() {
        ShopInstance shop = ShopText.shop(Collections.nCopies(12, "A:1").toArray(String[]::new));
        Oracle.Outcome first = Oracle.run(DispatchingRule.RANDOM, shop, SETTINGS, 60);
        assertThat(Oracle.run(DispatchingRule.RANDOM, shop, SETTINGS, 60)).isEqualTo(first);
        assertThat(Oracle.run(DispatchingRule.RANDOM, shop, Settings.of(1, 2), 60))
                .isNotEqualTo(first);
    }

    @Test
    void everyRuleIsSoundAndGivesAScheduleEvenWithNoTime() {
        for (DispatchingRule rule : DispatchingRule.values()) {
            Oracle.assertSoundOnSmall(rule, SETTINGS, 100);
            for (int seed = 0; seed < 50; seed++) {
                ShopInstance shop = SmallInstances.shop(seed);
                if (Oracle.applies(rule, shop)) {
                    assertThat(Oracle.run(rule, shop, SETTINGS, 0).schedule()).isNotNull();
                }
            }
        }
    }

    /** The machine and start of each operation that runs, in file order. */
    private static String starts(DispatchingRule rule, String... jobs) {
        return Objects.requireNonNull(
                        Oracle.run(rule, ShopText.shop(jobs), SETTINGS, 60).schedule())
                .entries()
                .stream()
                .sorted(Comparator.comparing(Schedule.Entry::job).thenComparingInt(Schedule.Entry::operation))
                .map(entry -> entry.machine() + entry.start().intValueExact())
                .collect(Collectors.joining(" "));
    }
}
