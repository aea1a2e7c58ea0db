package dev.gapless.verify.proof;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** The two arguments that can show, beyond propagation, that the present bounds leave no schedule. */
final class Arguments {
    /** Work of length p that lies between two up times. */
    private record Window(long from, long to, long p) {
        Window mirrored() {
            return new Window(-to, -from, p);
        }
    }

    private Arguments() {}

    static boolean refute(Model model, Set<Task> tasks) {
        Bounds bounds = model.bounds;
        Map<Machine, List<Window>> windows = new LinkedHashMap<>();
        Map<String, List<Task>> holders = new TreeMap<>();
        for (Task task : tasks) {
            for (Task.Mode mode : task.modes) {
                if (mode.p() > 0 && bounds.least(mode.on()) > 0) {
                    windows.computeIfAbsent(mode.machine(), key -> new ArrayList<>())
                            .add(window(mode, bounds));
                }
            }
            for (String resource : task.operation.uses().keySet()) {
                if (task.amount(resource) > 0 && bounds.least(task.holds) > 0) {
                    holders.computeIfAbsent(resource, key -> new ArrayList<>()).add(task);
                }
            }
        }
        for (List<Window> set : windows.values()) {
            if (noneCanBeLast(set)) {
                return true;
            }
            set.replaceAll(Window::mirrored);
            if (noneCanBeLast(set)) {
                return true;
            }
        }
        return holders.entrySet().stream().anyMatch(each -> overloaded(model, each.getKey(), each.getValue()));
    }

    /** On its machine an operation has U(start) = up and U(end) = up + p, so all three variables narrow its window. */
    private static Window window(Task.Mode mode, Bounds bounds) {
        Downtime downtime = mode.machine().downtime;
        Task task = mode.task();
        long least = Math.max(downtime.up(bounds.least(task.start)), downtime.up(bounds.least(task.end)) - mode.p());
        long most = Math.min(downtime.up(bounds.most(task.start)), downtime.up(bounds.most(task.end)) - mode.p());
        return new Window(
                Math.max(least, bounds.least(mode.up())), Math.min(most, bounds.most(mode.up())) + mode.p(), mode.p());
    }

    private static boolean noneCanBeLast(List<Window> set) {
        set.sort((a, b) -> Long.compare(b.from, a.from));
        // finish[i] is the soonest that the i windows which open last can all be finished.
        long[] finish = new long[set.size() + 1];
        finish[0] = Long.MIN_VALUE;
        long work = 0;
        for (int i = 0; i < set.size(); i++) {
            work = Math.addExact(work, set.get(i).p);
            finish[i + 1] = Math.max(finish[i], Math.addExact(set.get(i).from, work));
        }
        // What the others need from an earlier opening on is covered by the test against the whole set.
        for (int i = 0; i < set.size(); i++) {
            Window last = set.get(i);
            if (last.to >= finish[set.size()] && last.to - last.p >= finish[i]) {
                return false;
            }
        }
        return true;
    }

    private static boolean overloaded(Model model, String resource, List<Task> holders) {
        if (holders.stream().mapToLong(task -> task.amount(resource)).sum()
                <= Objects.requireNonNull(model.shop.plant().resources().get(resource))) {
            return false;
        }
        for (Task a : holders) {
            model.bounds.spend(holders.size());
            for (Task b : holders) {
                if (!a.equals(b) && !model.endsAfterStart(a, b)) {
                    return false;
                }
            }
        }
        return true;
    }
}
