package dev.gapless.core;

import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One deadline, fixed start or max-wait of a shop. Without these, a schedule always exists.
 *
 * @param route counted from 1, and 0 for a deadline
 * @param operation counted from 1 within the route, and 0 for a deadline
 */
public record Requirement(String job, int route, int operation, Key key) {
    @Internal
    public Requirement {}

    /** What is required. */
    public enum Key {
        DEADLINE,
        FIXED_START,
        MAX_WAIT;

        /** The name in files. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** All that an instance has, in file order. */
    @Internal
    public static List<Requirement> of(Instance instance) {
        List<Requirement> all = new ArrayList<>();
        if (instance instanceof ShopInstance shop) {
            shop.jobs().forEach(job -> all.addAll(values(job).keySet()));
        }
        return all;
    }

    /** The shop with all other requirements dropped. */
    @Internal
    public static ShopInstance keep(ShopInstance shop, Predicate<Requirement> kept) {
        return shop.withJobs(shop.jobs().stream().map(job -> keep(job, kept)).toList());
    }

    /** It as a sentence, with the value that it has in the instance. */
    public String describe(Instance instance) {
        List<ShopInstance.Job> jobs = instance instanceof ShopInstance shop ? shop.jobs() : List.of();
        for (ShopInstance.Job owner : jobs) {
            BigDecimal value = owner.name().equals(job) ? values(owner).get(this) : null;
            if (value != null) {
                return sentence(Decimals.text(value), owner.routes().size() > 1);
            }
        }
        throw new InputException("job \"" + job + "\" has no such " + key.label() + " in " + instance.name()
                + ". Give the instance that was solved.");
    }

    private String sentence(String value, boolean severalRoutes) {
        String owner = "job \"" + job + "\"";
        String step = "Operation " + operation + " of " + owner + (severalRoutes ? ", on route " + route + "," : "");
        return switch (key) {
            case DEADLINE -> "Job \"" + job + "\" must end by " + value + " (deadline).";
            case FIXED_START -> step + " must start at " + value + " (fixed-start).";
            case MAX_WAIT ->
                step + " must start at most " + value + " after operation " + (operation - 1) + " ends (max-wait).";
        };
    }

    private static Map<Requirement, BigDecimal> values(ShopInstance.Job job) {
        Map<Requirement, BigDecimal> values = new LinkedHashMap<>();
        // Keeping nothing asks about every requirement once.
        rewrite(job, (requirement, value) -> {
            values.put(requirement, value);
            return false;
        });
        return values;
    }

    private static ShopInstance.Job keep(ShopInstance.Job job, Predicate<Requirement> kept) {
        return rewrite(job, (requirement, value) -> kept.test(requirement));
    }

    private static ShopInstance.Job rewrite(ShopInstance.Job job, BiPredicate<Requirement, BigDecimal> kept) {
        BigDecimal deadline = new Requirement(job.name(), 0, 0, Key.DEADLINE).filter(job.deadline(), kept);
        List<ShopInstance.Route> routes = new ArrayList<>();
        for (ShopInstance.Route route : job.routes()) {
            List<ShopInstance.Operation> steps = new ArrayList<>();
            for (ShopInstance.Operation step : route.operations()) {
                Requirement start = new Requirement(job.name(), routes.size() + 1, steps.size() + 1, Key.FIXED_START);
                Requirement wait = new Requirement(job.name(), start.route, start.operation, Key.MAX_WAIT);
                steps.add(step.withFixedStart(start.filter(step.fixedStart(), kept))
                        .withMaxWait(wait.filter(step.maxWait(), kept)));
            }
            routes.add(new ShopInstance.Route(steps));
        }
        return job.withDeadline(deadline).withRoutes(routes);
    }

    private @Nullable BigDecimal filter(@Nullable BigDecimal value, BiPredicate<Requirement, BigDecimal> kept) {
        return value != null && kept.test(this, value) ? value : null;
    }
}
