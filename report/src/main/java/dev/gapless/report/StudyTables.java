package dev.gapless.report;

import dev.gapless.studies.analysis.InstanceOutcome;
import dev.gapless.studies.analysis.Measurement;
import dev.gapless.studies.analysis.PairedTest;
import dev.gapless.studies.analysis.Reference;
import dev.gapless.studies.analysis.Spread;
import dev.gapless.studies.analysis.Summary;
import dev.gapless.studies.plan.KeptProof;
import dev.gapless.studies.plan.RunState;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Lays a study's findings out as tables. */
final class StudyTables {
    private static final MathContext P_DIGITS = new MathContext(2);

    private StudyTables() {}

    static Table summary(String name, List<Summary> summaries, boolean proofs) {
        Table table = new Table(
                name,
                List.of(
                        "group",
                        "method",
                        "runs",
                        "failed",
                        "proofs",
                        "optimum hits",
                        "optimum known",
                        "mean gap %",
                        "worst gap %",
                        "gap to",
                        "no gap",
                        "above best %",
                        "time s"),
                summaries.stream()
                        .map(row -> List.<Object>of(
                                row.group(),
                                row.method(),
                                row.runs(),
                                row.failed(),
                                row.proofs(),
                                row.hits(),
                                row.withOptimum(),
                                figure(row.gaps(), DoubleSummaryStatistics::getAverage),
                                row.withoutGap() > 0
                                        ? Double.POSITIVE_INFINITY
                                        : figure(row.gaps(), DoubleSummaryStatistics::getMax),
                                references(row.references()),
                                row.withoutGap(),
                                figure(row.aboveBest(), DoubleSummaryStatistics::getAverage),
                                seconds(row.seconds())))
                        .toList());
        return proofs
                ? table.with(
                        "checked proofs",
                        summaries.stream().map(Summary::checkedProofs).toList())
                : table;
    }

    static Table tests(List<PairedTest> tests) {
        return new Table(
                "tests",
                List.of(
                        "measure",
                        "first",
                        "second",
                        "instances",
                        "first lower",
                        "second lower",
                        "p",
                        "p (Holm)",
                        "better"),
                tests.stream()
                        .map(row -> List.<Object>of(
                                row.measure().name().toLowerCase(Locale.ROOT),
                                row.first(),
                                row.second(),
                                row.instances(),
                                row.test().lower(),
                                row.test().higher(),
                                BigDecimal.valueOf(row.test().p()).round(P_DIGITS),
                                BigDecimal.valueOf(row.corrected()).round(P_DIGITS),
                                row.better().orElse("")))
                        .toList());
    }

    static Table spreads(List<Spread> spreads) {
        return new Table(
                "gaps",
                List.of("method", "runs", "least %", "lower quartile %", "median %", "upper quartile %", "worst %"),
                spreads.stream()
                        .map(row -> List.<Object>of(
                                row.method(),
                                row.runs(),
                                percent(row.least()),
                                percent(row.lowerQuartile()),
                                percent(row.median()),
                                percent(row.upperQuartile()),
                                percent(row.worst())))
                        .toList());
    }

    static Table runs(List<InstanceOutcome> instances, boolean proofs) {
        Table table = new Table(
                "runs",
                List.of(
                        "group",
                        "instance",
                        "method",
                        "seed",
                        "status",
                        "objective",
                        "bound",
                        "seconds",
                        "gap %",
                        "gap to",
                        "reference",
                        "remark",
                        "run"),
                instances.stream()
                        .flatMap(instance -> instance.runs().stream().map(run -> run(instance, run)))
                        .toList());
        return proofs
                ? withEvidence(
                        table,
                        instances.stream()
                                .flatMap(instance -> instance.runs().stream())
                                .toList())
                : table;
    }

    private static Table withEvidence(Table table, List<Measurement> runs) {
        List<Optional<KeptProof>> kept =
                runs.stream().map(run -> Optional.ofNullable(run.kept())).toList();
        return table.with(
                        "evidence",
                        runs.stream()
                                .map(run -> run.state() == RunState.DONE ? Pages.evidence(run.evidence()) : "")
                                .toList())
                .with(
                        "certified bound",
                        kept.stream()
                                .map(proof ->
                                        proof.<Object>map(KeptProof::bound).orElse(""))
                                .toList())
                .with(
                        "proof",
                        kept.stream()
                                .map(proof -> proof.map(KeptProof::file).orElse(""))
                                .toList());
    }

    private static List<Object> run(InstanceOutcome instance, Measurement run) {
        Reference reference = instance.reference();
        OptionalDouble gap = instance.gap(run);

        boolean done = run.state() == RunState.DONE;
        return List.of(
                instance.instance().group(),
                instance.instance().name(),
                run.run().method(),
                run.run().seed(),
                done ? run.status().label() : run.state().name().toLowerCase(Locale.ROOT),
                Objects.requireNonNullElse(run.objective(), ""),
                Objects.requireNonNullElse(run.bound(), ""),
                done ? seconds(run.seconds()) : "",
                gap.isPresent() ? percent(gap.getAsDouble()) : "",
                reference == null ? "" : reference.kind().label(),
                reference == null ? "" : reference.value(),
                run.remark(),
                run.run().id());
    }

    private static String references(Map<Reference.Kind, Integer> counts) {
        return counts.entrySet().stream()
                .map(each -> each.getKey().label() + (counts.size() == 1 ? "" : " " + each.getValue()))
                .collect(Collectors.joining(", "));
    }

    private static Object figure(DoubleSummaryStatistics values, ToDoubleFunction<DoubleSummaryStatistics> figure) {
        return values.getCount() == 0 ? "" : percent(figure.applyAsDouble(values));
    }

    /** A gap that is not closed never reads as 0. */
    private static BigDecimal percent(double value) {
        return BigDecimal.valueOf(value).setScale(2, Math.abs(value) < 0.01 ? RoundingMode.UP : RoundingMode.HALF_UP);
    }

    private static BigDecimal seconds(double value) {
        return BigDecimal.valueOf(value).setScale(3, RoundingMode.HALF_UP);
    }
}
