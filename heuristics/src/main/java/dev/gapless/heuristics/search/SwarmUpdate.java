package dev.gapless.heuristics.search;

import java.util.SplittableRandom;

/**
 * A particle's new velocity: constriction × (inertia × v + own × rand × (own best − x) + social × rand × (the
 * neighbourhood's best − x)).
 */
public record SwarmUpdate(double constriction, double inertia, double own, double social) {
    /** The factors of one update, for positions that are not doubles. */
    public record Factors(double velocity, double toOwnBest, double toSocialBest) {}

    public Factors draw(SplittableRandom random) {
        return new Factors(constriction * inertia, pull(own, random), pull(social, random));
    }

    public double velocity(double velocity, double toOwnBest, double toSocialBest, SplittableRandom random) {
        return constriction * inertia * velocity + pull(own, random) * toOwnBest + pull(social, random) * toSocialBest;
    }

    private double pull(double strength, SplittableRandom random) {
        return constriction * strength * random.nextDouble();
    }
}
