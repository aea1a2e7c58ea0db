package dev.gapless.instances.source;

import dev.gapless.core.InputException;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The forms in which an instance may come. */
public enum Format {
    JSON,
    CSV,
    XLSX,
    STANDARD,
    FJS,
    MATRICES,
    MULTI_ROUTE,
    ORLIB,
    ORLIB_WT,
    PSPLIB,
    TAILLARD,
    JOB_SHOP_LIB,
    SCHEDULEOPT,
    SCHEDULINGLAB;

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean isJson() {
        return this == JSON || this == JOB_SHOP_LIB || this == SCHEDULEOPT || this == SCHEDULINGLAB;
    }

    public static Format labelled(String label) {
        return Stream.of(values())
                .filter(format -> format.label().equalsIgnoreCase(label))
                .findFirst()
                .orElseThrow(() -> new InputException("--format is " + Place.quote(label) + "; expected one of "
                        + Stream.of(values()).map(Format::label).collect(Collectors.joining(", ")) + "."));
    }
}
