package dev.gapless.core;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Whose word a bound, or a step towards one, is taken on. */
public enum Basis {
    /** The method's own code, which for the built-in methods computes every bound in integers. */
    OWN_CODE("the method's own code"),
    /** CP-SAT, which works in integers. */
    CP_SAT("CP-SAT"),
    /** SCIP, HiGHS or CBC, which work in floating point and within tolerances. */
    FLOATING_POINT_MIP("a floating-point MIP solver");

    private final String description;

    Basis(String description) {
        this.description = description;
    }

    /** The name in files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Their names in files, in a fixed order. */
    @Internal
    public static List<String> labels(Collection<Basis> bases) {
        return bases.stream().sorted().map(Basis::label).toList();
    }

    /** The words for people. */
    @Internal
    public static String describe(Collection<Basis> bases) {
        return bases.stream().sorted().map(basis -> basis.description).collect(Collectors.joining(" and "));
    }
}
