package dev.gapless.toolkit.crosscheck;

import dev.gapless.core.Instance;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Support;
import dev.gapless.toolkit.Catalogue;
import dev.gapless.verify.MediumInstances;
import dev.gapless.verify.MixedMagnitudes;
import dev.gapless.verify.SmallInstances;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What each seed checks. The costly draws are rationed, with periods that share no factor with each other, with the
 * turns of the four back ends or with those of the thread counts, so that every combination comes up.
 */
final class Draws {
    private static final int MIXED_EVERY = 7;
    private static final int ONE_MACHINE_EVERY = 11;
    private static final int STOPPED_EVERY = 19;
    private static final int TWO_THREADS_EVERY = 3;

    /** General shops have only features that some checked method takes. */
    private final Set<Feature> allowed;

    Draws(Catalogue checked) {
        allowed = checked.of(ProblemKind.SHOP).stream()
                .flatMap(method -> method.info().features().stream())
                .filter(Support.GENERAL.features()::contains)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Feature.class)));
    }

    /** Whether this problem's instances could show anything that another's do not. */
    boolean worthDrawing(CheckedProblem problem) {
        return problem != CheckedProblem.GENERAL_SHOP
                || !Support.CLASSIC.features().containsAll(allowed);
    }

    Instance instance(CheckedProblem problem, boolean medium, long seed) {
        Instance plain;
        if (problem == CheckedProblem.GENERAL_SHOP) {
            ShopInstance shop = medium ? MediumInstances.general(seed, allowed) : SmallInstances.general(seed, allowed);
            boolean single = seed % ONE_MACHINE_EVERY == 0 && allowed.contains(Feature.FLOW_TIME);
            plain = single ? OneMachine.of(shop) : shop;
        } else {
            plain = medium ? MediumInstances.draw(problem.kind(), seed) : SmallInstances.draw(problem.kind(), seed);
        }
        return mixed(seed) ? MixedMagnitudes.of(plain, seed) : plain;
    }

    Instance toStop(CheckedProblem problem, long seed) {
        return problem == CheckedProblem.GENERAL_SHOP
                ? MediumInstances.generalToStop(seed, allowed)
                : MediumInstances.toStop(problem.kind(), seed);
    }

    static boolean mixed(long seed) {
        return seed % MIXED_EVERY == 0;
    }

    /** Whether the seed also stops every method on {@link #toStop}. */
    static boolean stops(long seed) {
        return seed % STOPPED_EVERY == 0;
    }

    static int threads(long seed) {
        return seed % TWO_THREADS_EVERY == 0 ? 2 : 1;
    }
}
