package dev.gapless.instances.source;

import dev.gapless.core.Criterion;
import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.text.Decimals;
import dev.gapless.core.text.Spelling;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks the options that change a shop, and applies them to what a file says. */
public final class ShopOverrides {
    private static final String WEIGHTED = "weighted";
    private static final Set<Criterion> WEIGHING_JOBS = Set.of(
            Criterion.LATE_WORK, Criterion.TARDINESS, Criterion.TARDY_JOBS, Criterion.FLOW_TIME, Criterion.EARLINESS);

    private final ReadOptions options;
    private final @Nullable ShopObjective chosen;
    private final @Nullable BigDecimal dueFactor;
    private final @Nullable BigDecimal maxWait;
    private final Consumer<String> notes;

    public ShopOverrides(ReadOptions options, Consumer<String> notes) {
        String objective = options.objective();
        ShopObjective named = objective == null || objective.equals(WEIGHTED) ? null : parseObjective(objective);
        if (named != null && options.weights() != null) {
            throw new InputException(
                    "--weights belongs to --objective weighted, not " + objective + "; leave one of them out.");
        }
        this.options = options;
        this.chosen = options.weights() == null ? named : parseWeights(options.weights());
        this.dueFactor = options.dueFactor() == null ? null : parseDueFactor(options.dueFactor());
        this.maxWait = options.maxWait() == null
                ? null
                : Decimals.nonNegative("--max-wait", Numbers.decimal("--max-wait", options.maxWait()));
        this.notes = notes;
    }

    /** The shop of a file that holds nothing but jobs. */
    public ShopInstance assemble(String name, List<ShopInstance.Job> jobs) {
        return apply(new ShopInstance(name, ShopObjective.MAKESPAN, jobs), ShopObjective.MAKESPAN);
    }

    /** The file's objective comes apart from the rest of its shop, since the options may supply the due dates. */
    public ShopInstance apply(ShopInstance shop, ShopObjective stated) {
        List<ShopInstance.Job> jobs = shop.jobs();
        if (dueFactor != null) {
            noteDueFactor(jobs, stated);
            jobs = DueDates.assign(jobs, dueFactor);
        }
        if (maxWait != null) {
            if (jobs.stream().flatMap(ShopInstance.Job::allOperations).anyMatch(step -> step.maxWait() != null)) {
                notes.accept("--max-wait replaces the file's max-waits.");
            }
            jobs = jobs.stream()
                    .map(job -> job.withRoutes(
                            job.routes().stream().map(this::limitWaits).toList()))
                    .toList();
        }
        return new ShopInstance(shop.name(), objective(stated), jobs, shop.plant());
    }

    private void noteDueFactor(List<ShopInstance.Job> jobs, ShopObjective stated) {
        if (!needsDueDates(stated) && !weighsJobs(stated)) {
            notes.accept("this objective counts neither due dates nor the jobs' weights; to use --due-factor, add"
                    + " --objective late-work, tardiness or another term that does.");
        } else if (jobs.stream()
                .anyMatch(job -> job.due() != null || job.weight().compareTo(BigDecimal.ONE) != 0)) {
            notes.accept("--due-factor replaces the file's due dates and weights.");
        }
    }

    private ShopInstance.Route limitWaits(ShopInstance.Route route) {
        List<ShopInstance.Operation> operations = new ArrayList<>(route.operations());
        operations.subList(1, operations.size()).replaceAll(operation -> operation.withMaxWait(maxWait));
        return new ShopInstance.Route(operations);
    }

    public boolean weighsJobs(ShopObjective stated) {
        return objective(stated).terms().stream().anyMatch(term -> WEIGHING_JOBS.contains(term.criterion()));
    }

    public boolean needsDueDates(ShopObjective stated) {
        return objective(stated).terms().stream()
                .anyMatch(term -> term.criterion().needsDueDates());
    }

    public void requireApplicable(Instance instance, Place file) {
        if (instance instanceof ShopInstance) {
            return;
        }
        String refusal =
                " applies only to shops, and this is a " + instance.kind().label() + " instance; leave it out.";
        if (options.objective() != null) {
            throw file.error("--objective" + refusal);
        }
        if (options.weights() != null) {
            throw file.error("--weights" + refusal);
        }
        if (dueFactor != null) {
            throw file.error("--due-factor" + refusal);
        }
        if (maxWait != null) {
            throw file.error("--max-wait" + refusal);
        }
    }

    private ShopObjective objective(ShopObjective stated) {
        if (chosen != null) {
            return chosen;
        }
        return options.objective() == null || stated instanceof ShopObjective.Weighted
                ? stated
                : ShopObjective.Weighted.published();
    }

    /** One term's label, or label=weight pairs with commas between them. */
    private static ShopObjective parseObjective(String text) {
        if (!text.contains("=") && !text.contains(",")) {
            return ShopObjective.of(criterion(text));
        }
        Map<Criterion, BigDecimal> weights = new EnumMap<>(Criterion.class);
        for (String term : text.split(",", -1)) {
            String[] sides = term.split("=", -1);
            if (sides.length != 2
                    || weights.put(criterion(sides[0].strip()), weight("--objective", sides[1])) != null) {
                throw new InputException("--objective is " + Place.quote(text)
                        + "; expected each term once and with its weight, such as tardiness=1,makespan=0.1.");
            }
        }
        return ShopObjective.of(weights);
    }

    private static Criterion criterion(String label) {
        List<String> known = Stream.concat(Stream.of(Criterion.values()).map(Criterion::label), Stream.of(WEIGHTED))
                .toList();
        if (!known.contains(label)) {
            throw new InputException(
                    "unknown --objective " + Place.quote(label) + ". " + Spelling.advice(label, known));
        }
        return Criterion.labelled(label);
    }

    private static ShopObjective.Weighted parseWeights(String text) {
        String[] words = text.split(",", -1);
        if (words.length != 3) {
            throw new InputException("--weights is " + Place.quote(text) + "; expected three numbers, for makespan,"
                    + " max workload and total workload, such as 0.5,0.3,0.2.");
        }
        return new ShopObjective.Weighted(
                weight("--weights", words[0]), weight("--weights", words[1]), weight("--weights", words[2]));
    }

    private static BigDecimal weight(String option, String word) {
        String what = "a weight in " + option;
        return Decimals.nonNegative(what, Numbers.decimal(what, word));
    }

    private static BigDecimal parseDueFactor(String text) {
        BigDecimal factor = Numbers.decimal("--due-factor", text);
        if (factor.signum() <= 0 || factor.compareTo(Decimals.MAX_MAGNITUDE) > 0) {
            throw new InputException(
                    "--due-factor is " + Place.quote(text) + "; expected more than 0 and at most 10^12, such as 1.3.");
        }
        return factor;
    }
}
