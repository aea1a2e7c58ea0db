import com.google.ortools.sat.*;
import dev.gapless.api.*;
import dev.gapless.core.*;
import dev.gapless.core.method.*;
import dev.gapless.core.problem.*;
import dev.gapless.models.cp.*;
import dev.gapless.models.extend.*;
import dev.gapless.models.mip.*;
import java.math.*;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;

public final class LoadCuts extends ShopMipExtension {
    public MethodInfo info() {
        return MethodInfo.exact("mip-loads", "No machine's work exceeds the makespan.").supporting(Feature.MACHINE_CHOICE);
    }

    protected void constrain(Shop shop, MipModel model, Variables variables) {
        Sum[] loads = Stream.generate(Sum::new).limit(shop.machines()).toArray(Sum[]::new);
        for (int option = 0; option < shop.options(); option++) {
            loads[shop.machine(option)].plus(shop.duration(option), variables.uses(option));
        }
        Arrays.stream(loads).forEach(load -> model.require("load", load.atMost(variables.objective())));
    }
}
