package dev.gapless.exact.parallel;

import dev.gapless.core.method.Parameter;
import dev.gapless.core.problem.ParallelMachines;

/**
 * The paper's three reasons to drop a list that ends in "i then j".
 *
 * <p>They are sound together. Rule 1 only picks one list per schedule. Rules 2 and 3 point to another schedule that
 * is no worse, and cannot point in a circle: each swap lowers the sorted vector of positive earlinesses (equal ones
 * ranked by due date), or leaves it alone and lowers that of tardinesses. That needs the gain to be strict.
 */
enum DominanceRule {
    SAME_START("rule1", "Try one order of two jobs that start together.") {
        @Override
        boolean cuts(ParallelMachines problem, PartialList head, int next) {
            return head.parent().start() == head.node().start() && next < head.lastJob();
        }
    },
    SAME_DURATION("rule2", "Drop the worse order of two successive jobs of one duration.") {
        @Override
        boolean cuts(ParallelMachines problem, PartialList head, int next) {
            return problem.duration(head.lastJob()) == problem.duration(next)
                    && swapGains(problem, head, next, head.node().start());
        }
    },
    SAME_MACHINE("rule3", "Drop the worse order of two successive jobs on one machine.") {
        @Override
        boolean cuts(ParallelMachines problem, PartialList head, int next) {
            PartialList.Node before = head.parent();
            long lastEnd = before.start() + problem.duration(head.lastJob());
            long duration = problem.duration(next);
            // The paper's other condition, p[j] ≤ p[i], implies the first of these.
            boolean leavesNoIdleTime =
                    before.start() + duration <= before.secondLoad() || lastEnd + duration <= before.busyUntil();
            return head.node().start() == lastEnd
                    && leavesNoIdleTime
                    && swapGains(problem, head, next, before.start() + duration);
        }
    };

    private final String key;
    private final String description;

    DominanceRule(String key, String description) {
        this.key = key;
        this.description = description;
    }

    /** Its name is also that of the rule's counter. */
    Parameter<Boolean> flag() {
        return Parameter.flag(key, true, description);
    }

    /** Whether {@code next} need not follow the head, which is not empty. */
    abstract boolean cuts(ParallelMachines problem, PartialList head, int next);

    /** Whether the swapped pair is no worse in max earliness and in max tardiness, and better in one. */
    private static boolean swapGains(ParallelMachines problem, PartialList head, int next, long delayedStart) {
        long lastLateness = head.parent().start() - problem.slack(head.lastJob());
        long nextLateness = head.node().start() - problem.slack(next);
        long advanced = head.parent().start() - problem.slack(next);
        long delayed = delayedStart - problem.slack(head.lastJob());
        long earlinessGain = worst(-lastLateness, -nextLateness) - worst(-advanced, -delayed);
        long tardinessGain = worst(lastLateness, nextLateness) - worst(advanced, delayed);
        return earlinessGain >= 0 && tardinessGain >= 0 && earlinessGain + tardinessGain > 0;
    }

    private static long worst(long first, long second) {
        return Math.max(0, Math.max(first, second));
    }
}
