package dev.gapless.studies.plan;

import dev.gapless.instances.Design;
import dev.gapless.instances.Designs;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Instances drawn from a random design.
 *
 * @param levels by factor; one that is left out takes all its levels
 * @param count for each combination of levels; null for the design's own
 */
public record DesignSet(
        String name,
        Map<String, List<String>> levels,
        @Nullable Integer count,
        long seed,
        @Nullable String group) implements InstanceSet {
    @Override
    public List<Member> load(Consumer<String> notes) {
        Design design = Designs.named(name);
        Grouping grouping = new Grouping(group);
        List<Member> members = new ArrayList<>();
        for (Map<String, String> cell : namedCells(design, grouping)) {
            Map<String, List<String>> narrowed = new HashMap<>(levels);
            cell.forEach((factor, level) -> narrowed.put(factor, List.of(level)));
            // Every factor is named, so that a misspelt one gets a suggestion.
            Map<String, String> fields = new HashMap<>(cell);
            design.factors().forEach(factor -> fields.putIfAbsent(factor.name(), ""));
            design.generate(narrowed, count == null ? design.defaultCount() : count, seed)
                    .forEach(instance -> members.add(new Member(instance, grouping.of(instance, fields), List.of())));
        }
        return members;
    }

    /** An instance does not remember its levels, so those that name its group are drawn one at a time. */
    private List<Map<String, String>> namedCells(Design design, Grouping grouping) {
        List<Map<String, String>> cells = List.of(Map.of());
        for (Design.Factor factor : design.factors()) {
            if (grouping.uses(factor.name())) {
                cells = cells.stream()
                        .flatMap(cell -> levels.getOrDefault(factor.name(), factor.defaults()).stream()
                                .map(level -> {
                                    Map<String, String> wider = new HashMap<>(cell);
                                    wider.put(factor.name(), level);
                                    return wider;
                                }))
                        .toList();
            }
        }
        return cells;
    }
}
