package dev.gapless.heuristics.shop.general;

import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Shop;
import java.util.SplittableRandom;

/** Changes to when steps are wanted, for shops in which waiting can pay or max-waits force it. */
final class Waiting {
    private static final int REACH = 200;

    private final Shop shop;
    private final Plan plan;
    private final Decoder decoder;
    private final SplittableRandom random;
    private final boolean earliness;

    Waiting(Plan plan, Decoder decoder, SplittableRandom random) {
        this.plan = plan;
        this.decoder = decoder;
        this.random = random;
        shop = plan.shop;
        earliness = shop.features().contains(Feature.EARLINESS);
    }

    void change(int step) {
        int job = plan.jobOf[step];
        int last = plan.lastUsedStep(job);
        switch (random.nextInt(earliness ? 6 : 3)) {
            case 0 -> want(step, 0);
            case 1 -> want(step, decoder.start[step] + offset(step));
            case 2 -> shiftBlock(step, offset(step));
            case 3 -> shiftBlock(last, shop.due(job) - decoder.end[last]);
            case 4 -> want(last, onTime(last));
            default -> {
                want(last, onTime(last));
                plan.moveToTime(last, plan.wanted[last]);
            }
        }
    }

    /** Unties a step from the one before it, which then stays where it is, or ties it again. */
    void toggleTie(int step) {
        if (plan.hasMaxWait(step) && !(plan.tied[step] && shop.limits().maxWait(plan.operation(step)) == 0)) {
            plan.touch(step);
            plan.tied[step] = !plan.tied[step];
            if (!plan.tied[step]) {
                plan.moveToTime(step, decoder.start[step]);
            }
        }
    }

    /** Forgets what was wanted of a step that goes to another time. */
    void clear(int step) {
        boolean holdsBack = earliness && plan.wanted[step] > 0 && shop.isLast(plan.operation(step));
        plan.wanted[step] = holdsBack && random.nextBoolean() ? onTime(step) : 0;
        if (plan.hasMaxWait(step) && random.nextBoolean()) {
            plan.tied[step] = true;
        }
        plan.touch(step);
    }

    /** After two steps have changed their order, the new first may begin where the old first did. */
    void reorder(int step, int rival) {
        if (plan.wanted[step] > 0 || plan.wanted[rival] > 0) {
            int first = plan.position[step] < plan.position[rival] ? step : rival;
            clear(step);
            clear(rival);
            if (random.nextBoolean()) {
                want(first, Math.min(decoder.start[step], decoder.start[rival]));
            }
        }
    }

    /** The start from which a job's last step ends on its due date, or as little after it as the calendar allows. */
    long onTime(int step) {
        return Math.max(0, shop.firstStartEndingFrom(plan.option[step], shop.due(plan.jobOf[step])));
    }

    /** Shifts a step and those that run before it on its machine without a break. */
    private void shiftBlock(int step, long shift) {
        want(step, decoder.start[step] + shift);
        int machine = plan.machine(step);
        int first = step;
        for (int at = plan.position[step] - 1; at >= Math.max(0, plan.position[step] - REACH) && machine >= 0; at--) {
            int other = plan.list[at];
            if (plan.machine(other) == machine) {
                long setup = shop.setups().between(machine, plan.operation(other), plan.operation(first));
                if (decoder.end[other] + setup < decoder.start[first]) {
                    return;
                }
                want(other, decoder.start[other] + shift);
                first = other;
            }
        }
    }

    /** Either way, and of any order of magnitude up to a few times the step's length. */
    private long offset(int step) {
        double most = 4 + 2 * (double) (decoder.end[step] - decoder.start[step]);
        long size = (long) Math.pow(most, random.nextDouble());
        return random.nextBoolean() ? size : -size;
    }

    private void want(int step, long time) {
        long wanted = Math.max(0, Math.min(time, shop.horizon()));
        if (wanted != plan.wanted[step]) {
            plan.wanted[step] = wanted;
            plan.touch(step);
        }
    }
}
