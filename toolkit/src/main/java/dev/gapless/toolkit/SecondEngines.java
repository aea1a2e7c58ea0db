package dev.gapless.toolkit;

import dev.gapless.core.Basis;
import dev.gapless.core.ProblemKind;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Which methods may confirm a proof: those that share neither a solver nor any reasoning with it. */
public final class SecondEngines {
    private SecondEngines() {}

    /** What two methods can have in common, so that one mistake would mislead both. */
    private enum Reasoning {
        SYMMETRY,
        MACHINE_BOUNDS,
        WINDOWS_AND_DEFERRAL,
        NESTING,
        SLOT_PRICES,
        EVENT_ORDERS,
        CLAUSE_LEARNING,
        ENUMERATION
    }

    private static final Set<Reasoning> OF_MODELS =
            Set.of(Reasoning.SYMMETRY, Reasoning.MACHINE_BOUNDS, Reasoning.WINDOWS_AND_DEFERRAL, Reasoning.NESTING);

    /** A method on its default solver. */
    private record Engine(String method, Basis basis, Set<Reasoning> uses) {
        Engine(String method, Basis basis, Reasoning... uses) {
            this(method, basis, Set.of(uses));
        }
    }

    /** The names of the methods to try, in order, after a proof by this method that rests on these bases. */
    public static List<String> after(ProblemKind kind, String method, Set<Basis> restsOn) {
        List<Engine> engines = engines(kind);
        // A method that is not listed, such as auto or a plugin's, counts as using all that it could.
        Set<Reasoning> used = engines.stream()
                .filter(engine -> engine.method.equals(method))
                .map(Engine::uses)
                .findFirst()
                .orElse(
                        restsOn.contains(Basis.OWN_CODE) || method.equals("auto")
                                ? Set.of(Reasoning.values())
                                : OF_MODELS);
        return engines.stream()
                .filter(engine -> !engine.method.equals(method)
                        && (engine.basis == Basis.OWN_CODE || !restsOn.contains(engine.basis))
                        && Collections.disjoint(engine.uses, used))
                .map(Engine::method)
                .toList();
    }

    private static List<Engine> engines(ProblemKind kind) {
        Engine plainCp = new Engine("cp-plain", Basis.CP_SAT);
        Engine enumerate = new Engine("enumerate", Basis.OWN_CODE);
        return switch (kind) {
            case SHOP ->
                List.of(
                        plainCp,
                        new Engine(
                                "learning-search",
                                Basis.OWN_CODE,
                                Reasoning.CLAUSE_LEARNING,
                                Reasoning.SYMMETRY,
                                Reasoning.MACHINE_BOUNDS,
                                Reasoning.WINDOWS_AND_DEFERRAL),
                        new Engine("learning-plain", Basis.OWN_CODE, Reasoning.CLAUSE_LEARNING),
                        // Auto enumerates shops whose times are too fine for clause learning.
                        new Engine("enumerate", Basis.OWN_CODE, Reasoning.ENUMERATION));
            case PARALLEL_ET ->
                List.of(
                        plainCp,
                        new Engine("window-search", Basis.OWN_CODE, Reasoning.SYMMETRY, Reasoning.MACHINE_BOUNDS),
                        enumerate,
                        new Engine("mip-time-indexed", Basis.FLOATING_POINT_MIP, Reasoning.MACHINE_BOUNDS),
                        new Engine("cp", Basis.CP_SAT, Reasoning.SYMMETRY));
            case PREEMPTIVE_JIT ->
                List.of(
                        new Engine("price-search", Basis.OWN_CODE, Reasoning.SLOT_PRICES),
                        plainCp,
                        new Engine("event-search", Basis.OWN_CODE, Reasoning.EVENT_ORDERS),
                        enumerate,
                        new Engine("mip-time-indexed", Basis.FLOATING_POINT_MIP),
                        new Engine("cp", Basis.CP_SAT, Reasoning.NESTING));
        };
    }
}
