package dev.gapless.toolkit;

import dev.gapless.core.Instance;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.proof.Certificate;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;

/** Alters certificates at random, in ways that keep them well-formed and in ways that do not. */
final class Forger {
    private static final List<String> FACTORS =
            List.of("0", "0.001", "0.3", "0.5", "0.9", "1.1", "2", "7", "1e15", "-1");

    private final Instance instance;
    private final Random random;

    Forger(Instance instance, long seed) {
        this.instance = instance;
        random = new Random(seed);
    }

    Certificate.Support alter(Certificate.Support support) {
        if (support instanceof Certificate.MachinePrices given) {
            return new Certificate.MachinePrices(
                    number(given.slotWidth()), number(given.scale()), rows(machines(), given.prices(), given.scale()));
        }
        if (support instanceof Certificate.ShopPrices given) {
            return new Certificate.ShopPrices(
                    number(given.slotWidth()),
                    number(given.scale()),
                    rows(machines(), given.machines(), given.scale()),
                    rows(
                            List.copyOf(((ShopInstance) instance)
                                    .plant()
                                    .resources()
                                    .keySet()),
                            given.resources(),
                            given.scale()));
        }
        if (support instanceof Certificate.UnitPrices given) {
            return new Certificate.UnitPrices(number(given.scale()), prices(given.prices(), given.scale()));
        }
        if (support instanceof Certificate.Prefixes given) {
            return new Certificate.Prefixes(set(given.byDue(), this::job), set(given.bySlack(), this::job));
        }
        Certificate.MachineShares given = support instanceof Certificate.MachineShares shares
                ? shares
                : new Certificate.MachineShares(
                        (Certificate.BottleneckSet) support, BigDecimal.TEN, Map.of(), Map.of());
        Certificate.BottleneckSet set = new Certificate.BottleneckSet(
                set(given.bottleneck().operations(), () -> new Certificate.ForcedOperation(job(), random.nextInt(4))));
        return random.nextInt(3) == 0
                ? set
                : new Certificate.MachineShares(
                        set,
                        number(given.scale()),
                        shares(given.makespan(), given.scale()),
                        shares(given.maxWorkload(), given.scale()));
    }

    private Map<String, List<BigDecimal>> rows(
            List<String> names, Map<String, List<BigDecimal>> given, BigDecimal scale) {
        Map<String, List<BigDecimal>> rows = new LinkedHashMap<>();
        names.forEach(name -> rows.put(name, prices(given.getOrDefault(name, List.of()), scale)));
        return rows;
    }

    private BigDecimal number(BigDecimal value) {
        return random.nextInt(3) > 0
                ? value
                : value.multiply(new BigDecimal(FACTORS.get(random.nextInt(FACTORS.size()))));
    }

    private List<BigDecimal> prices(List<BigDecimal> given, BigDecimal scale) {
        List<BigDecimal> prices = new ArrayList<>(given);
        int slot = random.nextInt(prices.size() + 1);
        BigDecimal level = number(scale.multiply(BigDecimal.valueOf(random.nextInt(4))));
        switch (random.nextInt(6)) {
            case 0 -> prices.subList(slot, prices.size()).clear();
            case 1 -> prices.addAll(Collections.nCopies(random.nextInt(30), level));
            case 2 -> prices.add(slot, level);
            case 3 -> prices.replaceAll(price -> price.add(level));
            case 4 -> Collections.shuffle(prices, random);
            default -> prices.replaceAll(price -> random.nextInt(20) == 0 ? number(price) : price);
        }
        return prices;
    }

    private Map<String, BigDecimal> shares(Map<String, BigDecimal> given, BigDecimal scale) {
        Map<String, BigDecimal> shares = new LinkedHashMap<>(given);
        if (random.nextBoolean()) {
            shares.clear();
        }
        if (random.nextBoolean()) {
            shares.put(machines().get(random.nextInt(machines().size())), number(scale));
        }
        return shares;
    }

    private <T> List<T> set(List<T> given, Supplier<T> member) {
        List<T> set = new ArrayList<>(given);
        set.removeIf(each -> random.nextInt(4) == 0);
        for (int count = random.nextInt(3); count > 0; count--) {
            set.add(member.get());
        }
        return set;
    }

    private String job() {
        return random.nextInt(40) == 0
                ? "nobody"
                : instance.jobs().get(random.nextInt(instance.jobs().size())).name();
    }

    private List<String> machines() {
        return ((ShopInstance) instance).machines();
    }
}
