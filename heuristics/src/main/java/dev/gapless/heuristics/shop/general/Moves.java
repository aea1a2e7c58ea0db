package dev.gapless.heuristics.shop.general;

import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Random changes to a plan, near a cursor that sweeps the list so that little has to be timed again. */
final class Moves {
    private enum Kind {
        /** An operation passes a near rival for its machine or resources. */
        PASS,
        /** Two rivals exchange their places. */
        SWAP,
        /** A job, or its first or last part, goes to another time. */
        SHIFT_JOB,
        SWAP_JOBS,
        MACHINE,
        ROUTE,
        /** A run of one family on a machine passes the next run. */
        BATCH,
        WAIT,
        TIE
    }

    /** A search for a rival looks at no more positions. */
    private static final int REACH = 600;

    private static final int SPREAD = 8;

    private final Shop shop;
    private final Plan plan;
    private final Decoder decoder;
    private final SplittableRandom random;
    private final Waiting waiting;
    private final Kind[] kinds;
    private int cursor;

    Moves(Plan plan, Decoder decoder, SplittableRandom random) {
        this.plan = plan;
        this.decoder = decoder;
        this.random = random;
        shop = plan.shop;
        waiting = new Waiting(plan, decoder, random);
        kinds = Stream.of(Kind.values())
                .flatMap(kind -> Collections.nCopies(share(kind), kind).stream())
                .toArray(Kind[]::new);
    }

    /** Changes the plan, and tells whether it did. */
    boolean make() {
        cursor = (cursor + 1) % plan.size();
        int step = plan.list[(cursor + random.nextInt(SPREAD)) % plan.size()];
        if (plan.option[step] == Plan.EMPTY) {
            return false;
        }
        int direction = random.nextBoolean() ? 1 : -1;
        switch (kinds[random.nextInt(kinds.length)]) {
            case PASS -> pass(step, rival(step, direction, distance()));
            case SWAP -> swap(step, rival(step, 1, distance()));
            case SHIFT_JOB -> shiftJob(step, rival(step, direction, distance() + distance() - 1));
            case SWAP_JOBS -> swapJobs(step, rival(step, 1, distance()));
            case MACHINE -> changeMachine(step, direction);
            case ROUTE -> changeRoute(plan.jobOf[step]);
            case BATCH -> moveBatch(step, direction);
            case WAIT -> waiting.change(step);
            case TIE -> waiting.toggleTie(step);
        }
        return plan.high >= 0;
    }

    private int share(Kind kind) {
        boolean chained = has(Feature.MAX_WAITS);
        boolean longJobs = plan.size() > shop.jobs();
        return switch (kind) {
            case PASS -> 8;
            case SWAP -> 3;
            case SHIFT_JOB -> longJobs ? 10 : 0;
            case SWAP_JOBS -> longJobs ? 6 : 0;
            case MACHINE -> has(Feature.MACHINE_CHOICE) ? 5 : 0;
            case ROUTE -> has(Feature.ROUTES) ? 2 : 0;
            case BATCH -> has(Feature.SETUPS) ? 1 : 0;
            case WAIT -> has(Feature.EARLINESS) ? 8 : chained ? 2 : 0;
            case TIE -> chained ? 1 : 0;
        };
    }

    private boolean has(Feature feature) {
        return shop.features().contains(feature);
    }

    /** Mostly small, with a heavy tail. */
    private int distance() {
        return (int) Math.min(REACH, 1 / (1 - random.nextDouble()));
    }

    /** The so manyth step in a direction that competes with this one, or the last that there is, or the step itself. */
    private int rival(int step, int direction, int distance) {
        int machine = plan.machine(step);
        boolean shares = shop.resources().usedBy(plan.operation(step)).length > 0 && random.nextBoolean();
        int found = step;
        int left = distance;
        int at = plan.position[step] + direction;
        for (int seen = 0; seen < REACH && left > 0 && at >= 0 && at < plan.size(); seen++, at += direction) {
            int other = plan.list[at];
            if (plan.option[other] != Plan.EMPTY
                    && plan.jobOf[other] != plan.jobOf[step]
                    && (plan.machine(other) == machine || (shares && shareResource(step, other)))) {
                found = other;
                left--;
            }
        }
        return found;
    }

    private boolean shareResource(int step, int other) {
        for (int resource : shop.resources().usedBy(plan.operation(step))) {
            if (shop.resources().amount(plan.operation(other), resource) > 0) {
                return true;
            }
        }
        return false;
    }

    private int head(int step) {
        int head = step;
        while (plan.tied[head]) {
            head--;
        }
        return head;
    }

    private void pass(int step, int rival) {
        if (rival != step) {
            plan.move(head(step), plan.position[head(rival)]);
            waiting.reorder(head(step), head(rival));
        }
    }

    private void swap(int step, int rival) {
        if (rival != step) {
            int place = plan.position[head(step)];
            pass(step, rival);
            plan.move(head(rival), place);
        }
    }

    private void shiftJob(int step, int rival) {
        if (rival == step) {
            return;
        }
        int job = plan.jobOf[step];
        long shift = decoder.start[rival] - decoder.start[step];
        if (random.nextBoolean()) {
            shift(plan.firstStep(job), plan.lastUsedStep(job), shift);
        } else if (random.nextBoolean()) {
            shift(shift < 0 ? head(step) : plan.firstStep(job), shift < 0 ? plan.lastUsedStep(job) : step, shift);
        } else {
            // The job runs without waiting, through the rival's start.
            long time = decoder.start[rival] - shop.head(plan.operation(step));
            for (int each = plan.firstStep(job); each <= plan.lastUsedStep(job); each++) {
                waiting.clear(each);
                plan.moveToTime(each, time + shop.head(plan.operation(each)));
            }
        }
    }

    private void shift(int first, int last, long shift) {
        for (int rank = 0; rank <= last - first; rank++) {
            int step = shift < 0 ? first + rank : last - rank;
            waiting.clear(step);
            plan.moveToTime(step, decoder.start[step] + shift);
        }
    }

    /** On each machine that two jobs share they exchange places, and elsewhere they shift as far. */
    private void swapJobs(int step, int rival) {
        if (rival != step) {
            takeTimes(plan.jobOf[step], plan.jobOf[rival], decoder.start[rival] - decoder.start[step]);
            takeTimes(plan.jobOf[rival], plan.jobOf[step], decoder.start[step] - decoder.start[rival]);
        }
    }

    private void takeTimes(int job, int other, long shift) {
        long time = Long.MIN_VALUE;
        int twin = plan.firstStep(other);
        for (int step = plan.firstStep(job); step <= plan.lastUsedStep(job); step++) {
            long wanted = decoder.start[step] + shift;
            for (int each = twin; each < Math.min(plan.endStep(other), twin + SPREAD); each++) {
                if (!plan.tied[each] && plan.machine(each) == plan.machine(step)) {
                    wanted = decoder.start[each];
                    twin = each + 1;
                    break;
                }
            }
            time = Math.max(time, wanted);
            waiting.clear(step);
            plan.moveToTime(step, time);
        }
    }

    /** Sometimes the operation also takes another place there, or sends a rival to the machine that it left. */
    private void changeMachine(int step, int direction) {
        int op = plan.operation(step);
        int choices = shop.endOption(op) - shop.firstOption(op);
        if (choices == 1) {
            return;
        }
        int old = plan.option[step];
        int drawn = shop.firstOption(op) + random.nextInt(choices - 1);
        plan.option[step] = drawn < old ? drawn : drawn + 1;
        plan.touch(step);
        int variant = random.nextInt(3);
        int rival = variant == 0 ? step : rival(step, direction, 1);
        if (variant == 1) {
            pass(step, rival);
        } else if (rival != step) {
            int other = plan.operation(rival);
            for (int option = shop.firstOption(other); option < shop.endOption(other); option++) {
                if (shop.machine(option) == shop.machine(old)) {
                    plan.option[rival] = option;
                    plan.touch(rival);
                }
            }
        }
    }

    private void changeRoute(int job) {
        int choices = shop.endRoute(job) - shop.firstRoute(job);
        if (choices == 1) {
            return;
        }
        int drawn = shop.firstRoute(job) + random.nextInt(choices - 1);
        int route = drawn < plan.route(job) ? drawn : drawn + 1;
        long begin = decoder.start[plan.firstStep(job)];
        double span = (double) (decoder.end[plan.lastUsedStep(job)] - begin);
        double stretch = random.nextBoolean() ? 1 : span / (double) Math.max(1, shop.length(route));
        plan.takeRoute(job, route);
        for (int step = plan.firstStep(job); step <= plan.lastUsedStep(job); step++) {
            int op = plan.operation(step);
            if (random.nextInt(4) == 0) {
                plan.option[step] = random.nextInt(shop.firstOption(op), shop.endOption(op));
            }
            plan.moveToTime(step, begin + (long) (stretch * (double) shop.head(op)));
        }
    }

    /** The step and those of its family behind it go past the other families ahead, up to the next of their own. */
    private void moveBatch(int step, int direction) {
        int target = step;
        int passed = random.nextInt(2, SPREAD);
        for (int next = neighbour(step, direction); next >= 0 && passed-- > 0; next = neighbour(next, direction)) {
            if (sameFamily(step, next)) {
                break;
            }
            target = next;
        }
        int member = target == step ? -1 : step;
        for (int size = 0; member >= 0 && sameFamily(step, member) && size < SPREAD; size++) {
            int next = neighbour(member, -direction);
            pass(member, target);
            member = next;
        }
    }

    /** The next step in the list on the same machine, or -1. */
    private int neighbour(int step, int direction) {
        int at = plan.position[step] + direction;
        for (int seen = 0; seen < REACH && at >= 0 && at < plan.size(); seen++, at += direction) {
            if (plan.option[plan.list[at]] != Plan.EMPTY && plan.machine(plan.list[at]) == plan.machine(step)) {
                return plan.list[at];
            }
        }
        return -1;
    }

    private boolean sameFamily(int step, int other) {
        return shop.setups().family(plan.operation(step)) == shop.setups().family(plan.operation(other));
    }
}
