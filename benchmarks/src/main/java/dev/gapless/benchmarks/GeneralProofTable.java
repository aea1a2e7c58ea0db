package dev.gapless.benchmarks;

import static dev.gapless.benchmarks.Race.AUTO;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Time to proof on general shops, with a closing row over the sets that ran beside the baseline. */
final class GeneralProofTable {
    static final String TEN_BY_TEN = "la1[6-9]|la20|abz[56]|ft10|orb..";

    private final Race race;
    private final Section section = ProofTable.empty();
    private final Map<String, List<Measurement>> together = new LinkedHashMap<>();

    private GeneralProofTable(Race race) {
        this.race = race;
    }

    static Section section(Cases cases, Race race) {
        GeneralProofTable table = new GeneralProofTable(race);
        table.addRaced("general-tardiness", () -> withDueDates(cases.makespan(TEN_BY_TEN), "tardiness"));
        table.addRaced("general-no-wait", () -> read(cases.makespan(TEN_BY_TEN), "--max-wait", "0"));
        table.addRaced(
                "general-sums",
                () -> Stream.of("flow-time", "tardy-jobs")
                        .flatMap(objective -> withDueDates(cases.makespan("la0[1-5]"), objective).stream())
                        .toList());
        table.addRaced(
                "general-plants",
                () -> Stream.concat(
                                cases.generated("plant", 10, "jobs=12").stream(),
                                cases.general("plant-n12-.*").stream())
                        .toList());
        table.addAlone("resources", () -> cases.general("j30.*"));
        table.addAlone("tardiness-40", () -> cases.general("wt40-.*"));
        table.addAlone("tardiness-50", () -> cases.general("wt50-.*"));
        table.addAlone("setups", () -> cases.general("fattahi-.*|t2-ps.*"));
        return table.section.closeWith(table::closingRow);
    }

    static List<Case> withDueDates(List<Case> shops, String objective) {
        return read(shops, "--objective", objective, "--due-factor", "1.3");
    }

    private static List<Case> read(List<Case> shops, String... options) {
        return shops.stream().map(shop -> shop.with(options)).toList();
    }

    private void addAlone(String set, Supplier<List<Case>> cases) {
        section.add(set, () -> rows(set, race.run(cases.get(), Map.of())));
    }

    private void addRaced(String set, Supplier<List<Case>> cases) {
        section.add(set, () -> {
            Map<String, List<Measurement>> measured = race.run(cases.get(), ProofTable.LP_OFF);
            measured.forEach((method, runs) ->
                    together.computeIfAbsent(method, name -> new ArrayList<>()).addAll(runs));
            return rows(set, measured);
        });
    }

    private List<String> closingRow() {
        return rows("general sets together", together).stream().skip(1).toList();
    }

    private List<String> rows(String set, Map<String, List<Measurement>> measured) {
        List<String> rows = new ArrayList<>();
        measured.forEach((method, runs) -> rows.add(ProofTable.row(
                set,
                method,
                runs,
                method.equals(AUTO)
                        ? ""
                        : ratio(runs, Objects.requireNonNull(measured.get(AUTO)), race.cutsBaselinesShort()))));
        return rows;
    }

    /**
     * Time-outs count as the limit on both sides. The figure is "over" where the baseline's time-outs alone keep it
     * down: because {@code auto} had none, or because the baseline had the shorter limit.
     */
    static String ratio(List<Measurement> baseline, List<Measurement> auto, boolean cutShort) {
        boolean over = !Measurement.allProven(baseline) && (cutShort || Measurement.allProven(auto));
        return ProofTable.ratio(baseline, auto, over);
    }
}
