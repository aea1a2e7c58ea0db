package dev.gapless.core;

import java.util.List;

/** A scheduling problem as its user states it. Constructors refuse bad data with an {@link InputException}. */
public sealed interface Instance permits ShopInstance, ParallelInstance, PreemptiveInstance {
    String name();

    ProblemKind kind();

    /** The jobs in file order: at least one, and no two with the same name. */
    List<? extends NamedJob> jobs();

    /** In a shop, those that some operation can use. */
    int machineCount();

    /** What the jobs of every problem have in common. */
    interface NamedJob {
        String name();
    }
}
