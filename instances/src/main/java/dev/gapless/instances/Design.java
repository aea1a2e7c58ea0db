package dev.gapless.instances;

import dev.gapless.core.Instance;
import java.util.List;
import java.util.Map;

/** A family of random instances, with the factors that an experiment varies. */
public interface Design {
    String name();

    List<Factor> factors();

    /** The instances for each combination of levels, unless the user says otherwise. */
    int defaultCount();

    /**
     * Makes {@code count} instances, with seeds from {@code seed} up, for every combination of the factors' levels.
     * An instance depends only on its own combination and seed.
     *
     * @param levels by factor name; a factor that is left out takes its defaults
     */
    List<Instance> generate(Map<String, List<String>> levels, int count, long seed);

    /** Something that a design varies, and the levels that it takes by default. */
    record Factor(String name, String description, List<String> defaults) {}
}
