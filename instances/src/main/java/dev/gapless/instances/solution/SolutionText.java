package dev.gapless.instances.solution;

import dev.gapless.core.Instance;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.instances.source.Numbers;
import dev.gapless.instances.source.Place;
import dev.gapless.instances.source.Source;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A solution in plain text. Its comments and claims are blanked, so that lines keep their numbers. */
public record SolutionText(
        String name, List<String> lines, @Nullable BigDecimal claimed) {
    private static final Pattern CLAIM = Pattern.compile(
            "(?i)[#\\s]*+(objective|makespan|cmax|cost)[\\s:=,;]++([-+]?[0-9.]++(?:e[-+]?[0-9]++)?)[\\s,;]*+");

    public static SolutionText of(Source source, Instance instance, Consumer<String> notes) {
        boolean makespan =
                instance instanceof ShopInstance shop && shop.objective().equals(ShopObjective.MAKESPAN);
        List<String> lines = new ArrayList<>();
        BigDecimal claimed = null;
        for (String line : source.text().lines().toList()) {
            Matcher claim = CLAIM.matcher(line);
            boolean claims = claim.matches();
            lines.add(claims || line.stripLeading().startsWith("#") ? "" : line);
            if (claims) {
                Place place = new Place(source.name(), lines.size(), "");
                BigDecimal value = place.check(() -> Numbers.decimal("the claimed value", claim.group(2)));
                if (!makespan && claim.group(1).matches("(?i)makespan|cmax")) {
                    notes.accept("the makespan on line " + lines.size() + " is not checked: it is not the objective.");
                } else if (claimed != null && claimed.compareTo(value) != 0) {
                    throw place.error("a second, different value is claimed; keep one.");
                } else {
                    claimed = value;
                }
            }
        }
        return new SolutionText(source.name(), lines, claimed);
    }

    /** The readings that fit: at least one, and the likeliest first. */
    public List<Form> forms(Instance instance) {
        return StartTable.read(this, instance)
                .map(List::of)
                .orElseGet(() -> new RowForms(instance, WordRow.split(this)).forms());
    }

    Place place(int line) {
        return new Place(name, line, "");
    }
}
