package dev.gapless.heuristics.shop.swarm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.method.Settings;
import dev.gapless.heuristics.shop.rules.ShopText;
import dev.gapless.testing.Oracle;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RouteSwarmTest {
    private final RouteSwarm swarm = new RouteSwarm();

    @Test
    void reachesTheOptimumOfThePapersAppendix() {
        ShopInstance appendix = ShopText.shop(
                "M1:17 M3:60 M2:130 | M1:17 M2:60 M3:80",
                "M1:30 M2:160 M3:70 | M1:180 M3:70",
                "M1:50 M3:280 | M1:50 M2:260 | M1:50 M3:180 M2:90");
        assertThat(Oracle.run(swarm, appendix, Settings.of(1, 1), 60).objective())
                .isEqualByComparingTo("337");
    }

    @Test
    void isSoundWithEitherDecoding() {
        Oracle.assertSoundOnSmall(swarm, rounds(1, 5, true), 100);
        Oracle.assertSoundOnSmall(swarm, rounds(1, 5, false), 100);
    }

    @Test
    void onlyActiveDecodingLetsAMachineWait() {
        ShopInstance shop = ShopText.shop("A:1 B:1 C:10", "B:5");
        assertThat(Oracle.run(swarm, shop, rounds(1, 20, true), 60).objective()).isEqualByComparingTo("12");
        assertThat(Oracle.run(swarm, shop, rounds(1, 20, false), 60).objective())
                .isEqualByComparingTo("16");
    }

    @Test
    void repeatsFromASeedWithRevisitsAndMoreThanTwentyJobs() {
        Oracle.Outcome first = Oracle.run(swarm, revisiting(30), rounds(7, 10, true), 60);
        assertThat(first.counters()).containsEntry("iterations", 10L);
        assertThat(Oracle.run(swarm, revisiting(30), rounds(7, 10, true), 60)).isEqualTo(first);
        assertThat(Oracle.run(swarm, revisiting(30), rounds(8, 10, true), 60)).isNotEqualTo(first);
    }

    @Test
    void givesAScheduleEvenWithNoTime() {
        Oracle.Outcome outcome = Oracle.run(swarm, revisiting(600), Settings.of(1, 1), 0);
        assertThat(outcome.schedule()).isNotNull();
        assertThat(outcome.counters()).containsEntry("inner-iterations", 0L);
    }

    private static Settings rounds(long seed, long rounds, boolean active) {
        return new Settings(1, seed, rounds, null, Map.of("active", Boolean.toString(active)));
    }

    private static ShopInstance revisiting(int jobs) {
        return ShopText.shop(IntStream.range(0, jobs)
                .mapToObj(job -> "A:" + (1 + job % 7) + " B:3 A:2 | B:4 C:" + job % 5 + " A:1 | C:9 B:2")
                .toArray(String[]::new));
    }
}
