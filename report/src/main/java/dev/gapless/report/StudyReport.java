package dev.gapless.report;

import dev.gapless.core.text.Decimals;
import dev.gapless.report.chart.StudyCharts;
import dev.gapless.studies.analysis.Findings;
import dev.gapless.studies.analysis.InstanceOutcome;
import dev.gapless.studies.analysis.Measurement;
import dev.gapless.studies.analysis.PairedTest;
import dev.gapless.studies.analysis.Profile;
import dev.gapless.studies.analysis.Spread;
import dev.gapless.studies.analysis.Summary;
import dev.gapless.studies.plan.Plan;
import dev.gapless.studies.plan.RunState;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A study as a page, and its tables as files. */
public final class StudyReport {
    private static final int MOST_LISTED = 200;

    private final Findings findings;
    private final List<Summary> byMethod;
    private final boolean proofs;
    private final Table overall;
    private final Table groups;
    private final Table tests;
    private final List<Spread> spreads;

    public StudyReport(Findings findings) {
        this.findings = findings;
        byMethod = findings.overall();
        proofs = findings.plan().limits().proofs();
        overall = StudyTables.summary("methods", byMethod, proofs);
        groups = StudyTables.summary("groups", findings.byGroup(), proofs);
        tests = StudyTables.tests(findings.tests());
        spreads = findings.spreads();
    }

    /** A row for each method. */
    public Table overall() {
        return overall;
    }

    /** Each file's text, by its name. */
    public Map<String, String> tableFiles() {
        Map<String, String> files = new LinkedHashMap<>();
        for (Table table : List.of(overall, groups, tests, StudyTables.spreads(spreads))) {
            files.put(table.name() + ".csv", table.csv());
            files.put(table.name() + ".tex", table.latex());
        }
        files.put("runs.csv", StudyTables.runs(findings.instances(), proofs).csv());
        files.put(
                "contradictions.csv",
                new Table(
                                "contradictions",
                                List.of("contradiction"),
                                findings.contradictions().stream()
                                        .map(List::<Object>of)
                                        .toList())
                        .csv());
        return files;
    }

    public String html() {
        Plan plan = findings.plan();
        StudyCharts charts = new StudyCharts(plan.methods());
        List<Measurement> failed = findings.runs(RunState.FAILED);
        int missing = findings.runs(RunState.MISSING).size();
        Map<String, Object> model = new HashMap<>();
        model.put("contradictions", listed(findings.contradictions(), "tables/contradictions.csv"));
        model.put(
                "failures",
                listed(
                        failed.stream()
                                .map(run -> run.run().title() + ": " + run.remark())
                                .toList(),
                        "tables/runs.csv"));
        model.put(
                "facts",
                List.of(
                        Pages.fact("instances", plan.instances().size()),
                        Pages.fact("methods", plan.methods().size()),
                        Pages.fact("seeds", plan.seeds().size()),
                        Pages.fact("runs done", findings.runs(RunState.DONE).size()),
                        Pages.fact("failed", failed.size()),
                        Pages.fact("missing", missing),
                        Pages.fact(
                                "time limit",
                                Decimals.text(BigDecimal.valueOf(plan.limits().seconds())) + " s"),
                        Pages.fact("threads a run", plan.limits().threads())));
        model.put("notes", notes());
        model.put("overall", overall.model());
        model.put("groups", groups.rows().size() > overall.rows().size() ? List.of(groups.model()) : List.of());
        model.put("tests", tests.rows().isEmpty() ? List.of() : List.of(tests.model()));
        model.put(
                "timeProfile",
                drawn(
                        findings.timeProfiles(),
                        profiles ->
                                charts.profiles("Time to proof", "time to proof ÷ the fastest method's", profiles)));
        model.put(
                "objectiveProfile",
                drawn(
                        findings.objectiveProfiles(),
                        profiles -> charts.profiles("Objective", "objective ÷ the best method's", profiles)));
        model.put("boxes", drawn(spreads, charts::boxes));
        model.put("shift", Decimals.text(BigDecimal.valueOf(Summary.SHIFT_SECONDS)));
        model.put("level", PairedTest.LEVEL);
        model.put("leastSeconds", Profile.LEAST_SECONDS);
        model.put(
                "provenance",
                findings.versions().stream().map(Pages::madeWith).sorted().collect(Collectors.joining(" ")));
        return Pages.render("study", findings.name(), model);
    }

    /** What the reader of any figure should know. */
    public List<String> notes() {
        int missing = findings.runs(RunState.MISSING).size();
        List<String> notes = new ArrayList<>();
        if (missing > 0) {
            notes.add("The study is not finished: " + missing + " runs are missing from every figure.");
        }
        if (proofs) {
            notes.add("Runs with a checked proof, the highest evidence: "
                    + byMethod.stream().mapToInt(Summary::checkedProofs).sum() + " of the "
                    + byMethod.stream().mapToInt(Summary::proofs).sum()
                    + " that prove optimality or infeasibility."
                    + " Each was checked when its run ended, outside its time.");
        }
        long infeasible = findings.instances().stream()
                .filter(InstanceOutcome::infeasible)
                .count();
        if (infeasible > 0) {
            notes.add(infeasible + (infeasible == 1 ? " instance is" : " instances are")
                    + " proven infeasible. A run that proves this counts as a proof."
                    + " Such instances count in the times, and have no gaps.");
        }
        long unmeasured = byMethod.stream().mapToLong(Summary::withoutGap).sum();
        if (unmeasured > 0) {
            notes.add(unmeasured + " runs have no schedule or lie above a reference of 0. The means and the"
                    + " distributions leave them out, and so flatter their methods; they make the"
                    + " worst gap infinite, and are losses in the tests.");
        }
        if (findings.plan().instances().stream()
                        .map(Plan.Entry::hash)
                        .distinct()
                        .count()
                < findings.plan().instances().size()) {
            notes.add("Some instances are in the study more than once. The tests count each once, and the"
                    + " tables each time.");
        }
        if (findings.versions().size() > 1) {
            notes.add("The results come from different releases, which the page lists at its end.");
        }
        if (findings.plan().instances().stream()
                .anyMatch(entry ->
                        entry.methods().size() < findings.plan().methods().size())) {
            notes.add("Not every method runs on every instance, so compare methods by group or by the paired tests.");
        }
        if (findings.plan().limits().iterations() != null) {
            notes.add("Heuristics ran for " + findings.plan().limits().iterations() + " iterations.");
        }
        return notes;
    }

    private static <T> String drawn(List<T> data, Function<List<T>, String> chart) {
        return data.isEmpty() ? "" : chart.apply(data);
    }

    private static List<Map<String, Object>> listed(List<String> items, String file) {
        return items.isEmpty()
                ? List.of()
                : List.of(Map.of(
                        "count",
                        items.size(),
                        "items",
                        items.subList(0, Math.min(MOST_LISTED, items.size())),
                        "rest",
                        items.size() > MOST_LISTED ? "The rest are in " + file + "." : ""));
    }
}
