package dev.gapless.instances.source;

import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import java.util.List;

/** Makes the instance from what a file says. Options get their turn here, as they may supply what the file lacks. */
@FunctionalInterface
public interface ShopAssembler {
    ShopInstance assemble(String name, ShopObjective objective, List<ShopInstance.Job> jobs);
}
