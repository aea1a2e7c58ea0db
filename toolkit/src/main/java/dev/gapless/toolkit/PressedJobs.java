package dev.gapless.toolkit;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.problem.Feature;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The jobs that decide whether a shop has a schedule: those with a deadline or a fixed start, and all that they come
 * after. The others can run one by one after everything else and every downtime, each keeping its own waits.
 */
final class PressedJobs {
    private PressedJobs() {}

    /** A shop that has a schedule just if this one has, or nothing where that is certain. */
    static Optional<ShopInstance> of(ShopInstance shop) {
        // A setup can break a job's own max-wait, and any job can shorten the setup between two others.
        if (Feature.of(shop).contains(Feature.SETUPS)) {
            return Optional.of(shop);
        }
        Map<String, ShopInstance.Job> byName =
                shop.jobs().stream().collect(Collectors.toMap(ShopInstance.Job::name, job -> job));
        Deque<ShopInstance.Job> open = shop.jobs().stream()
                .filter(job ->
                        job.deadline() != null || job.allOperations().anyMatch(step -> step.fixedStart() != null))
                .collect(Collectors.toCollection(ArrayDeque::new));
        Set<String> pressed = new HashSet<>();
        while (!open.isEmpty()) {
            ShopInstance.Job job = open.pop();
            if (pressed.add(job.name())) {
                job.after().forEach(name -> open.push(Objects.requireNonNull(byName.get(name))));
            }
        }
        List<ShopInstance.Job> jobs =
                shop.jobs().stream().filter(job -> pressed.contains(job.name())).toList();
        return jobs.isEmpty() ? Optional.empty() : Optional.of(shop.withOnly(jobs));
    }
}
