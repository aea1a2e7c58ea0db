package dev.gapless.instances;

import dev.gapless.core.InputException;
import dev.gapless.core.text.Spelling;
import dev.gapless.instances.generate.MultiRouteDesign;
import dev.gapless.instances.generate.ParallelDesign;
import dev.gapless.instances.generate.PlantDesign;
import dev.gapless.instances.generate.PreemptiveDesign;
import dev.gapless.instances.generate.TaillardDesign;
import dev.gapless.instances.source.Place;
import java.util.List;

/** The random designs, by name. */
public final class Designs {
    private Designs() {}

    public static List<Design> all() {
        return List.of(
                new ParallelDesign(),
                new PreemptiveDesign(),
                new MultiRouteDesign(),
                new TaillardDesign(),
                new PlantDesign());
    }

    public static Design named(String name) {
        for (Design design : all()) {
            if (design.name().equals(name)) {
                return design;
            }
        }
        List<String> names = all().stream().map(Design::name).toList();
        throw new InputException("unknown design " + Place.quote(name) + ". " + Spelling.advice(name, names));
    }
}
