package dev.gapless.toolkit;

import dev.gapless.core.InputException;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.method.Method;
import dev.gapless.core.method.MethodInfo;
import dev.gapless.core.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * A method with its settings, written as {@code ga:population=100} or {@code mip-routes:solver=highs}.
 *
 * @param settings parameters, and the back end under the key {@code solver}
 */
public record MethodChoice(String name, Map<String, String> settings) {
    public static final String SOLVER = "solver";

    public MethodChoice {
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }

    public static MethodChoice parse(String text) {
        String[] parts = text.strip().split(":", -1);
        Map<String, String> settings = new HashMap<>();
        for (int part = 1; part < parts.length; part++) {
            String[] pair = parts[part].split("=", 2);
            if (pair.length < 2) {
                throw new InputException(
                        "method \"" + text + "\" has a setting without a value; expected NAME:KEY=VALUE.");
            }
            settings.put(pair[0], pair[1]);
        }
        return new MethodChoice(parts[0], settings);
    }

    /** Gives each setting to those of the choices that know it and have not set it. One that none knows is an error. */
    public static List<MethodChoice> sharing(
            List<MethodChoice> choices, Map<String, String> shared, Catalogue catalogue) {
        Set<String> known = new TreeSet<>();
        List<MethodChoice> completed = new ArrayList<>();
        for (MethodChoice choice : choices) {
            catalogue.requireKnown(choice.name);
            Set<String> keys = choice.keys(catalogue);
            known.addAll(keys);
            Map<String, String> settings = new HashMap<>(shared);
            settings.keySet().retainAll(keys);
            settings.putAll(choice.settings);
            completed.add(new MethodChoice(choice.name, settings));
        }
        for (String key : shared.keySet()) {
            if (!known.contains(key)) {
                throw new InputException("none of these methods has a setting \"" + key + "\". "
                        + (known.isEmpty() ? "They take none." : Spelling.advice(key, known)));
            }
        }
        return completed;
    }

    public MethodChoice without(Set<String> keys) {
        Map<String, String> kept = new HashMap<>(settings);
        kept.keySet().removeAll(keys);
        return new MethodChoice(name, kept);
    }

    public SolveOptions applyTo(SolveOptions options) {
        Map<String, String> parameters = new HashMap<>(settings);
        String solver = parameters.remove(SOLVER);
        return options.withMethod(name).withSolver(solver).withParameters(parameters);
    }

    /** Finds a wrong setting now, before any long run. */
    public void requireSuits(Method<?, ?> method) {
        applyTo(SolveOptions.defaults()).settingsFor(method.info());
    }

    /** The text that {@link #parse} reads. */
    public String label() {
        return name
                + settings.entrySet().stream()
                        .map(each -> ":" + each.getKey() + "=" + each.getValue())
                        .collect(Collectors.joining());
    }

    private Set<String> keys(Catalogue catalogue) {
        Set<String> keys = new HashSet<>();
        for (Method<?, ?> method : catalogue.methods()) {
            MethodInfo info = method.info();
            if (info.name().equals(name)) {
                info.parameters().forEach(parameter -> keys.add(parameter.name()));
                keys.addAll(info.solvers().isEmpty() ? Set.of() : Set.of(SOLVER));
            }
        }
        return keys;
    }
}
