package dev.gapless.verify.proof;

import dev.gapless.core.ShopInstance;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An operation's variables. */
final class Task {
    /** One of its options, with the duration p there and the variables {@code on} and {@code up}. */
    record Mode(Task task, Machine machine, long p, int on, int up) {}

    final ShopInstance.Operation operation;
    final @Nullable String family;
    final int route;
    /** Whether it is on a machine: its {@code timely} where there is one, or else its route. */
    final int placed;

    final int start;
    final int end;
    final int holds;
    final List<Mode> modes = new ArrayList<>();

    Task(ShopInstance.Job job, ShopInstance.Operation operation, int route, Model model) {
        this.operation = operation;
        this.route = route;
        family = job.familyOf(operation);
        placed = model.deferred ? model.bounds.flag() : route;
        start = model.time();
        end = model.time();
        holds = operation.options().stream()
                        .allMatch(option -> option.duration().signum() > 0)
                ? placed
                : model.bounds.flag();
    }

    long shortest() {
        return modes.stream().mapToLong(Mode::p).min().orElseThrow();
    }

    long longest() {
        return modes.stream().mapToLong(Mode::p).max().orElseThrow();
    }

    long amount(String resource) {
        return operation.uses().getOrDefault(resource, 0);
    }
}
