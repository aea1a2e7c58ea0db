package dev.gapless.core;

import dev.gapless.core.ShopInstance.Job;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Refuses a shop whose lists are longer than the manual allows, before any table is allocated for them. */
final class ShopSizes {
    private static final int MOST_SPANS = 400_000;
    private static final int MOST_FAMILIES = 2_000;
    private static final int MOST_RESOURCES = 10_000;
    /** Of setups, of uses and of precedences, each. */
    private static final int MOST_ENTRIES = 1_000_000;
    /** Methods hold every row of setups with a cell for each family. */
    private static final int MOST_CELLS = 10_000_000;

    private ShopSizes() {}

    static void require(List<Job> jobs, Plant plant) {
        long spans = plant.machines().values().stream()
                .mapToLong(machine -> machine.down().size())
                .sum();
        atMost(MOST_SPANS, spans, "\"down\" spans", "Leave out those beyond the period to be planned.");
        atMost(MOST_RESOURCES, plant.resources().size(), "\"resources\"", "Leave out those that are never scarce.");
        if (!plant.resources().isEmpty()) {
            long uses = jobs.stream()
                    .flatMap(Job::allOperations)
                    .mapToLong(operation -> operation.uses().size())
                    .sum();
            atMost(MOST_ENTRIES, uses, "entries under \"uses\"", "Leave out the resources that are never scarce.");
        }
        long links = jobs.stream().mapToLong(job -> job.after().size()).sum();
        atMost(MOST_ENTRIES, links, "names under \"after\"", "Leave out those that others imply.");
        requireSetups(plant);
    }

    private static void requireSetups(Plant plant) {
        Set<String> families = new HashSet<>(plant.setups().keySet());
        List<Map<String, BigDecimal>> rows = new ArrayList<>(plant.setups().values());
        rows.add(plant.firstSetups());
        for (Plant.Machine machine : plant.machines().values()) {
            if (machine.setups() != null) {
                families.addAll(machine.setups().keySet());
                rows.addAll(machine.setups().values());
            }
            if (machine.firstSetups() != null) {
                rows.add(machine.firstSetups());
            }
        }
        atMost(MOST_ENTRIES, rows.stream().mapToLong(Map::size).sum(), "setup times", "Leave out those of 0.");
        rows.forEach(row -> families.addAll(row.keySet()));
        atMost(MOST_FAMILIES, families.size(), "families under \"setups\"", "Merge those with the same setups.");
        atMost(
                MOST_CELLS,
                (long) rows.size() * families.size(),
                "cells under \"setups\", at one for each row and family",
                "Let machines share the shop's table.");
    }

    private static void atMost(int most, long found, String what, String remedy) {
        if (found > most) {
            throw new InputException(String.format(
                    Locale.ROOT, "the shop has %,d %s; expected at most %,d. %s", found, what, most, remedy));
        }
    }
}
