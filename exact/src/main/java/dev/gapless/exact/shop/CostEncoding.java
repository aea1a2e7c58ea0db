package dev.gapless.exact.shop;

import dev.gapless.core.Criterion;
import dev.gapless.core.problem.Objective;
import dev.gapless.core.problem.Shop;
import dev.gapless.exact.learning.Literals;
import dev.gapless.exact.learning.Model;
import dev.gapless.exact.learning.Moment;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The objective of a {@link ShopEncoding}: for each term, a linear sum that is at least its value. */
final class CostEncoding {
    private final ShopEncoding encoding;
    private final Shop shop;
    private final Model model;
    private final MachineEncoding machines;
    private final MachineWeights weights;
    private @Nullable LoadEncoding loads;

    CostEncoding(ShopEncoding encoding, MachineEncoding machines, MachineWeights weights) {
        this.encoding = encoding;
        this.machines = machines;
        this.weights = weights;
        shop = encoding.shop;
        model = encoding.model;
    }

    /** Σ weight × value ≤ the ceiling, and each capped value ≤ its cap. */
    void limitCost(Map<Criterion, Long> caps) {
        Inequality cost = new Inequality();
        for (Objective.Term term : shop.objective().terms()) {
            Inequality value = value(term);
            cost.add(term.weight(), value);
            Long cap = caps.get(term.criterion());
            if (cap != null) {
                value.atMost(cap, model);
            }
        }
        cost.atMostCeilings(1, model);
        if (encoding.style.pricesDelays()) {
            cost.priceDelays(model);
        }
        caps.forEach((criterion, cap) -> {
            if (shop.objective().weight(criterion) == 0) {
                value(shop.objective().uncounted(criterion)).atMost(cap, model);
            }
        });
    }

    private Inequality value(Objective.Term term) {
        return switch (term.criterion()) {
            case MAKESPAN -> loads().makespan();
            case MAX_WORKLOAD -> loads().maxWorkload();
            case TOTAL_WORKLOAD -> loads().totalWorkload();
            case LATE_WORK -> weighed(term, encoding.defersLateWork ? this::deferredWork : this::lateWork);
            case TARDINESS -> weighed(term, this::tardiness);
            case TARDY_JOBS -> weighed(term, this::isTardy);
            case MAX_TARDINESS -> maxTardiness();
            case FLOW_TIME -> weighed(term, this::flowTime);
            case EARLINESS -> weighed(term, this::earliness);
            case SETUP_TIME -> machines.setupTime;
        };
    }

    private LoadEncoding loads() {
        loads = loads == null ? new LoadEncoding(encoding, weights) : loads;
        return loads;
    }

    private Inequality weighed(Objective.Term term, IntFunction<Inequality> ofJob) {
        Inequality sum = new Inequality();
        for (int job = 0; job < shop.jobs(); job++) {
            if (term.jobWeight()[job] > 0) {
                sum.add(term.jobWeight()[job], ofJob.apply(job));
            }
        }
        return sum;
    }

    /** L ≥ C − d, where late operations need no machine. */
    private Inequality deferredWork(int job) {
        int late = model.integer(0, encoding.horizon);
        encoding.times.followJob(job, late, -encoding.due(job));
        return new Inequality().add(1, late);
    }

    /** For each operation's chosen option, in up time: L ≥ p if s ≥ d, and otherwise L ≥ s + p − d. */
    private Inequality lateWork(int job) {
        Inequality sum = new Inequality();
        for (int op = shop.firstOperation(shop.firstRoute(job)); op < shop.endOperation(shop.endRoute(job) - 1); op++) {
            int late = model.integer(
                    0,
                    IntStream.range(shop.firstOption(op), shop.endOption(op))
                            .map(option -> (int) shop.duration(option))
                            .max()
                            .orElseThrow());
            IntStream.range(shop.firstOption(op), shop.endOption(op))
                    .filter(option -> shop.duration(option) > 0)
                    .forEach(option -> chargeLateWork(option, late));
            sum.add(1, late);
        }
        return sum;
    }

    private void chargeLateWork(int option, int late) {
        int op = shop.operationOf(option);
        int start = encoding.times.upStart[option];
        int duration = (int) shop.duration(option);
        long date = shop.due(shop.jobOf(op));
        int due = (int) shop.calendar(shop.machine(option)).upTime(encoding.due(shop.jobOf(op)));
        long chosen = encoding.optionChosen[option];
        long wholly = encoding.decision(guide -> guide.uses(option) && guide.start(op) >= date);
        long partly = encoding.decision(guide -> guide.uses(option) && guide.start(op) < date);
        model.clause(Literals.not(chosen), wholly, partly);
        model.clause(Literals.not(wholly), chosen);
        model.clause(Literals.not(wholly), Literals.atLeast(start, due));
        model.clause(Literals.not(wholly), Literals.atLeast(late, duration));
        model.clause(Literals.not(partly), chosen);
        model.clause(Literals.not(partly), Literals.atMost(start, due - 1));
        model.edge(start, late, duration - due, partly);
    }

    /** T ≥ C − d and T ≥ 0. What a negative due date adds is a constant. */
    private Inequality tardiness(int job) {
        int tardy = model.integer(0, encoding.horizon - encoding.due(job));
        encoding.times.followJob(job, tardy, -encoding.due(job));
        return new Inequality().add(1, tardy).plus(Math.max(0, -shop.due(job)));
    }

    /** U = 0 ⇒ C ≤ d. */
    private Inequality isTardy(int job) {
        if (shop.due(job) < 0) {
            return new Inequality().plus(1);
        }
        long tardy = encoding.decision(guide -> guide.jobEnd(job) > shop.due(job));
        model.clause(tardy, encoding.times.jobEnd(job).atMost(encoding.due(job)));
        return new Inequality().addIf(1, tardy);
    }

    /** M ≥ C − d for every job, counted from what the earliest due date alone makes certain. */
    private Inequality maxTardiness() {
        long earliest =
                IntStream.range(0, shop.jobs()).mapToLong(shop::due).min().orElseThrow();
        long certain = Math.max(0, -earliest);
        int most = model.integer(0, (int) Math.max(0, encoding.horizon - Math.max(0, earliest)));
        for (int job = 0; job < shop.jobs(); job++) {
            encoding.times.followJob(job, most, -(int) Math.min(encoding.horizon, shop.due(job) + certain));
        }
        return new Inequality().add(1, most).plus(certain);
    }

    /** F = C − r. */
    private Inequality flowTime(int job) {
        Moment end = encoding.times.jobEnd(job);
        return new Inequality()
                .add(1, end.view())
                .plus(end.offset() - shop.limits().release(job));
    }

    /** C ≥ d − E. Lower bounds alone would not keep this, so E is searched until it has one value. */
    private Inequality earliness(int job) {
        int due = (int) Math.max(0, shop.due(job));
        int early = model.searchedInteger(0, due);
        Moment end = encoding.times.jobEnd(job);
        model.edge(early ^ 1, end.view(), due - end.offset(), Literals.TRUE);
        return new Inequality().add(1, early);
    }
}
