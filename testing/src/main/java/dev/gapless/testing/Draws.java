package dev.gapless.testing;

import dev.gapless.core.Instance;
import dev.gapless.core.ProblemKind;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.problem.Support;
import dev.gapless.verify.MediumInstances;
import dev.gapless.verify.MixedMagnitudes;
import dev.gapless.verify.SmallInstances;
import java.util.Set;

/** The families of seeded instances on which the oracle tries a method. */
enum Draws {
    SMALL,
    MIXED,
    TO_STOP;

    static boolean reachGeneralShops(Set<Feature> features) {
        return Support.GENERAL.features().stream()
                .anyMatch(feature -> features.contains(feature)
                        && !Support.CLASSIC.features().contains(feature));
    }

    Instance classic(ProblemKind kind, long seed) {
        return switch (this) {
            case SMALL -> SmallInstances.draw(kind, seed);
            case MIXED -> MixedMagnitudes.of(SmallInstances.draw(kind, seed), seed);
            case TO_STOP -> MediumInstances.toStop(kind, seed);
        };
    }

    Instance general(long seed, Set<Feature> allowed) {
        return switch (this) {
            case SMALL -> SmallInstances.general(seed, allowed);
            case MIXED -> MixedMagnitudes.of(SmallInstances.general(seed, allowed), seed);
            case TO_STOP -> MediumInstances.generalToStop(seed, allowed);
        };
    }
}
