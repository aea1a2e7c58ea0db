package dev.gapless.heuristics.shop.latework;

import dev.gapless.core.problem.Shop;
import java.util.SplittableRandom;

/** Draws random changes to one job. Each drags the job's other operations along as far as their order demands. */
final class LateWorkMoves {
    // Of a hundred moves, how many fall to each kind and those before it. The rest shift the remainder of a job.
    private static final int OVERTAKE = 45;
    private static final int GIVE_WAY = 75;
    private static final int REVIVE = 90;

    private final Shop shop;
    private final EarlyList list;
    private final SplittableRandom random;
    private final boolean hasChoices;

    LateWorkMoves(Shop shop, EarlyList list, SplittableRandom random) {
        this.shop = shop;
        this.list = list;
        this.random = random;
        hasChoices = shop.routes() > shop.jobs() || shop.options() > shop.operations();
    }

    /** Fills in a plan, and tells whether it changes anything. */
    boolean draw(JobPlan plan) {
        if (hasChoices && random.nextInt(4) == 0) {
            return random.nextInt(4) == 0 ? changeRoute(plan) : changeMachine(plan);
        }
        int kind = list.size() == 0 ? GIVE_WAY : random.nextInt(100);
        if (kind < OVERTAKE) {
            return overtake(plan);
        }
        if (kind < GIVE_WAY) {
            return giveWay(plan);
        }
        return kind < REVIVE ? reviveDeferred(plan) : shiftRest(plan);
    }

    /** An operation that waits for its machine goes before one of those that it waits for. */
    private boolean overtake(JobPlan plan) {
        int position = random.nextInt(list.size());
        int step = describeJobAt(position, plan);
        long ready = step == 0 ? 0 : plan.target[step - 1] + shop.duration(plan.option[step - 1]);
        if (ready == plan.target[step] && random.nextInt(4) > 0) {
            return false;
        }
        int rival = rival(position, -1, list.machineAt(position));
        if (rival >= 0) {
            moveTo(plan, step, list.startAt(rival));
        }
        return rival >= 0;
    }

    /** An operation goes behind one of those that follow it on its machine. */
    private boolean giveWay(JobPlan plan) {
        int position = random.nextInt(list.size());
        int rival = rival(position, 1, list.machineAt(position));
        if (rival >= 0) {
            int step = describeJobAt(position, plan);
            long rivalEnd = list.startAt(rival) + shop.duration(list.optionAt(rival));
            moveTo(plan, step, Math.max(list.startAt(rival) + 1, rivalEnd - shop.duration(plan.option[step])));
        }
        return rival >= 0;
    }

    /** A job's first deferred operation goes before one that holds its machine before the due date. */
    private boolean reviveDeferred(JobPlan plan) {
        list.describe(random.nextInt(shop.jobs()), plan);
        int op = shop.firstOperation(plan.route) + plan.length;
        if (op == shop.endOperation(plan.route)) {
            return false;
        }
        int option = anyOption(op);
        int rival = rival(list.positionAt(shop.due(plan.job)), -1, shop.machine(option));
        plan.option[plan.length] = option;
        plan.target[plan.length++] = Long.MAX_VALUE;
        moveTo(plan, plan.length - 1, rival < 0 ? 0 : list.startAt(rival));
        return true;
    }

    /** From some operation on, a job is done without waiting, starting at a random time. */
    private boolean shiftRest(JobPlan plan) {
        list.describe(random.nextInt(shop.jobs()), plan);
        int step = random.nextInt(plan.length + 1);
        long ready = step == 0 ? 0 : plan.target[step - 1] + Math.max(1, shop.duration(plan.option[step - 1]));
        return runThrough(plan, step, ready);
    }

    private boolean changeRoute(JobPlan plan) {
        list.describe(random.nextInt(shop.jobs()), plan);
        plan.route = random.nextInt(shop.firstRoute(plan.job), shop.endRoute(plan.job));
        plan.length = 0;
        runThrough(plan, 0, 0);
        plan.firstChange = 0;
        return true;
    }

    private boolean changeMachine(JobPlan plan) {
        if (list.size() == 0) {
            return false;
        }
        int position = random.nextInt(list.size());
        int step = describeJobAt(position, plan);
        plan.option[step] = anyOption(shop.operationOf(plan.option[step]));
        long reach = shop.duration(plan.option[step]);
        moveTo(plan, step, Math.max(0, plan.target[step] + random.nextLong(-reach, reach + 1)));
        return plan.option[step] != list.optionAt(position);
    }

    private boolean runThrough(JobPlan plan, int from, long ready) {
        long due = shop.due(plan.job);
        int first = shop.firstOperation(plan.route);
        if (ready >= due || first + from == shop.endOperation(plan.route)) {
            return false;
        }
        long time = random.nextBoolean() ? ready : random.nextLong(ready, due);
        plan.firstChange = from < plan.length ? Math.min(time, plan.target[from]) : time;
        int step = from;
        for (; first + step < shop.endOperation(plan.route) && time < due; step++) {
            plan.option[step] = step < plan.length ? plan.option[step] : shop.fastest(first + step);
            plan.target[step] = time;
            time += shop.duration(plan.option[step]);
        }
        plan.length = step;
        return true;
    }

    /** Neighbours in the job either just keep their order, or make room for the whole durations. */
    private void moveTo(JobPlan plan, int step, long time) {
        long room = random.nextInt(8) > 0 ? 1 : 0;
        plan.firstChange = Math.min(time, plan.target[step]);
        plan.target[step] = time;
        for (int earlier = step - 1; earlier >= 0; earlier--) {
            long latest = Math.max(0, plan.target[earlier + 1] - room * shop.duration(plan.option[earlier]));
            if (plan.target[earlier] <= latest) {
                break;
            }
            plan.target[earlier] = latest;
            plan.firstChange = latest;
        }
        for (int later = step + 1; later < plan.length; later++) {
            plan.target[later] =
                    Math.max(plan.target[later], plan.target[later - 1] + room * shop.duration(plan.option[later - 1]));
        }
    }

    /** A nearby position on the machine, the nearest most often, or -1. */
    private int rival(int position, int direction, int machine) {
        int found = -1;
        for (int other = position + direction; other >= 0 && other < list.size(); other += direction) {
            if (list.machineAt(other) == machine) {
                found = other;
                if (random.nextInt(3) > 0) {
                    break;
                }
            }
        }
        return found;
    }

    /** Returns the operation's step within its job. */
    private int describeJobAt(int position, JobPlan plan) {
        int op = shop.operationOf(list.optionAt(position));
        list.describe(shop.jobOf(op), plan);
        return op - shop.firstOperation(plan.route);
    }

    private int anyOption(int op) {
        return random.nextInt(shop.firstOption(op), shop.endOption(op));
    }
}
