package dev.gapless.models;

/** What to tell the user about a formulation that is not exact, and so may leave every optimum out. */
public final class Restrictions {
    public static final String INFEASIBLE = "no schedule within the model's horizon meets its constraints.";
    public static final String SOLVED =
            "the model is solved, but its constraints may cut off better schedules, so this proves no bound.";

    private Restrictions() {}
}
