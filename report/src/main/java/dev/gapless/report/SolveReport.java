package dev.gapless.report;

import dev.gapless.core.Basis;
import dev.gapless.core.Instance;
import dev.gapless.core.Provenance;
import dev.gapless.core.Result;
import dev.gapless.core.Schedule;
import dev.gapless.core.proof.Evidence;
import dev.gapless.core.text.Decimals;
import dev.gapless.report.chart.Gantt;
import dev.gapless.report.chart.HistoryChart;
import dev.gapless.report.chart.ScheduleFacts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One solve, as a page or as a picture. */
public record SolveReport(Instance instance, Result result, Evidence evidence) {
    /** For a result that nothing else backs. */
    public SolveReport(Instance instance, Result result) {
        this(instance, result, Evidence.of(result));
    }

    public String html() {
        Provenance run = result.provenance();
        List<Map<String, String>> facts = new ArrayList<>(List.of(
                Pages.fact("status", result.status().label()),
                Pages.fact("value", text(result.objective())),
                Pages.fact("bound", text(result.bound())),
                Pages.fact("method", run.method() + (run.solver() == null ? "" : " on " + run.solver())),
                Pages.fact("time", Pages.seconds(result.seconds()))));
        if (evidence != Evidence.NONE) {
            facts.add(Pages.fact("evidence", Pages.evidence(evidence)));
        }
        if (!result.restsOn().isEmpty()) {
            facts.add(Pages.fact("rests on", Basis.describe(result.restsOn())));
        }
        result.parts().forEach((name, value) -> facts.add(Pages.fact(name, text(value))));
        Schedule schedule = result.schedule();
        return Pages.render(
                "solve",
                instance.name(),
                Map.of(
                        "facts",
                        facts,
                        "notes",
                        result.notes(),
                        "infeasible",
                        result.infeasible(),
                        "verdict",
                        verdict(),
                        "conflict",
                        result.conflict().stream()
                                .map(each -> each.describe(instance))
                                .toList(),
                        "gantt",
                        schedule == null ? List.of() : List.of(Pages.gantt(instance, schedule, true)),
                        "history",
                        HistoryChart.of(result),
                        "provenance",
                        Pages.provenance(run)));
    }

    /**
     * The Gantt chart alone: by job for a preemptive machine or a project, and otherwise by machine. Empty without a
     * schedule.
     */
    public Optional<String> svg() {
        String heading = instance.name() + ": " + text(result.objective()) + ", "
                + result.status().label();
        return Optional.ofNullable(result.schedule())
                .map(schedule -> new ScheduleFacts(instance, schedule))
                .map(shown -> new Gantt(shown, shown.readsBestByJob()).file(heading));
    }

    /** The sentence that leads into the conflict of an infeasible shop. */
    public String verdict() {
        return switch (result.conflict().size()) {
            case 0 -> "No schedule exists. The method auto names the requirements that conflict.";
            case 1 -> "No schedule exists, because this cannot hold:";
            default -> "No schedule exists, because these cannot all hold:";
        };
    }

    private static String text(@Nullable BigDecimal value) {
        return value == null ? "none" : Decimals.text(value);
    }
}
