package dev.gapless.instances;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.text.Decimals;
import dev.gapless.core.text.Spelling;
import dev.gapless.instances.source.Numbers;
import dev.gapless.instances.source.Place;
import dev.gapless.instances.source.ShopAssembler;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Checks the options that change a shop, and applies them to what a file says. */
public final class ShopOverrides implements ShopAssembler {
    private static final String WEIGHTED = "weighted";
    private static final List<String> OBJECTIVES = List.of("makespan", "late-work", WEIGHTED);

    private final ReadOptions options;
    private final ShopObjective.@Nullable Weighted weights;
    private final @Nullable BigDecimal dueFactor;
    private final Consumer<String> notes;

    public ShopOverrides(ReadOptions options, Consumer<String> notes) {
        String objective = options.objective();
        if (objective != null && !OBJECTIVES.contains(objective)) {
            throw new InputException(
                    "unknown --objective " + Place.quote(objective) + ". " + Spelling.advice(objective, OBJECTIVES));
        }
        if (objective != null && !objective.equals(WEIGHTED) && options.weights() != null) {
            throw new InputException(
                    "--weights belongs to --objective weighted, not " + objective + "; leave one of them out.");
        }
        this.options = options;
        this.weights = options.weights() == null ? null : parseWeights(options.weights());
        this.dueFactor = options.dueFactor() == null ? null : parseDueFactor(options.dueFactor());
        this.notes = notes;
    }

    @Override
    public ShopInstance assemble(String name, ShopObjective stated, List<ShopInstance.Job> jobs) {
        ShopObjective objective = objective(stated);
        if (dueFactor == null) {
            return new ShopInstance(name, objective, jobs);
        }
        if (!(objective instanceof ShopObjective.LateWork)) {
            notes.accept("due dates count only under late work; add --objective late-work to use --due-factor.");
        } else if (jobs.stream()
                .anyMatch(job -> job.due() != null || job.weight().compareTo(BigDecimal.ONE) != 0)) {
            notes.accept("--due-factor replaces the file's due dates and weights.");
        }
        return new ShopInstance(name, objective, DueDates.assign(jobs, dueFactor));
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
        if (weights != null) {
            throw file.error("--weights" + refusal);
        }
        if (dueFactor != null) {
            throw file.error("--due-factor" + refusal);
        }
    }

    private ShopObjective objective(ShopObjective stated) {
        if (weights != null) {
            return weights;
        }
        if (options.objective() == null) {
            return stated;
        }
        return switch (options.objective()) {
            case "makespan" -> ShopObjective.MAKESPAN;
            case "late-work" -> ShopObjective.LATE_WORK;
            default -> stated instanceof ShopObjective.Weighted ? stated : ShopObjective.Weighted.published();
        };
    }

    private static ShopObjective.Weighted parseWeights(String text) {
        String[] words = text.split(",", -1);
        if (words.length != 3) {
            throw new InputException("--weights is " + Place.quote(text) + "; expected three numbers, for makespan,"
                    + " max workload and total workload, such as 0.5,0.3,0.2.");
        }
        return new ShopObjective.Weighted(weight(words[0]), weight(words[1]), weight(words[2]));
    }

    private static BigDecimal weight(String word) {
        String what = "a weight in --weights";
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
