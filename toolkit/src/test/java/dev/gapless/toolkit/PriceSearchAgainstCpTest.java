package dev.gapless.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.method.Settings;
import dev.gapless.exact.latework.LateWorkPriceSearch;
import dev.gapless.models.cp.CpMethod;
import dev.gapless.models.shop.ShopCp;
import dev.gapless.testing.Oracle;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Two independent exact methods stand in for enumeration on shops that are too large for it. */
class PriceSearchAgainstCpTest {
    @Test
    void provesWhatCpProves() {
        for (int seed = 0; seed < 16; seed++) {
            ShopInstance shop = draw(seed);
            Oracle.Outcome expected = Oracle.run(new CpMethod<>(new ShopCp()), shop, Settings.of(1, 0), 60);
            Oracle.Outcome found = Oracle.run(new LateWorkPriceSearch(), shop, Settings.of(1 + seed % 2, 0), 60);
            assertThat(Arrays.asList(expected.bound(), found.bound(), found.objective()))
                    .as("seed %d", seed)
                    .containsOnly(expected.objective());
        }
    }

    /** From 6 x 4 to 8 x 5. The smallest have, in turn, second routes and second machines. */
    private static ShopInstance draw(int seed) {
        Random random = new Random(seed);
        int count = 6 + seed % 3;
        int machines = count == 8 ? 5 : 4;
        List<ShopInstance.Job> jobs = new ArrayList<>();
        for (int job = 0; job < count; job++) {
            List<ShopInstance.Route> routes = new ArrayList<>();
            do {
                routes.add(route(random, machines, seed % 6 == 3));
            } while (seed % 6 == 0 && routes.size() < 2 && random.nextBoolean());
            jobs.add(new ShopInstance.Job(
                    "J" + job,
                    BigDecimal.valueOf(machines * random.nextInt(7, 16)),
                    BigDecimal.valueOf(random.nextInt(1, 5)),
                    routes));
        }
        return new ShopInstance("random-" + seed, ShopObjective.LATE_WORK, jobs);
    }

    private static ShopInstance.Route route(Random random, int machines, boolean choice) {
        List<ShopInstance.Operation> operations = new ArrayList<>();
        for (int machine = 0; machine < machines; machine++) {
            List<ShopInstance.Option> options = new ArrayList<>();
            for (int offset = choice ? random.nextInt(2) : 0; offset >= 0; offset--) {
                options.add(new ShopInstance.Option(
                        "M" + (machine + offset) % machines, BigDecimal.valueOf(random.nextInt(21))));
            }
            operations.add(new ShopInstance.Operation(options));
        }
        Collections.shuffle(operations, random);
        return new ShopInstance.Route(operations);
    }
}
