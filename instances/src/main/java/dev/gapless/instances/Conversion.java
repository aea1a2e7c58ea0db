package dev.gapless.instances;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.instances.table.TableWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An instance as the text of another format.
 *
 * @param losses what that format cannot hold of it, apart from its name
 */
public record Conversion(String text, List<String> losses) {
    /** The format is a file name's ending: json, csv, txt (the standard format) or fjs. */
    public static Conversion of(Instance instance, String ending) {
        return switch (ending) {
            case "json" -> new Conversion(InstanceWriter.json(instance), List.of());
            case "csv" ->
                new Conversion(
                        TableWriter.csv(instance), objectiveLoss(instance).toList());
            case "txt", "jsp", "fjs" -> classic(instance, ending.equals("fjs"));
            default ->
                throw new InputException(
                        "cannot tell the format from the file's name. End it in .json, .csv, .txt or .fjs.");
        };
    }

    private static Conversion classic(Instance instance, boolean fjs) {
        if (!(instance instanceof ShopInstance shop)
                || shop.jobs().stream().anyMatch(job -> job.routes().size() > 1)) {
            throw new InputException("that format holds only shops with one route a job. Write .json or .csv.");
        }
        if (!fjs
                && shop.jobs().stream()
                        .flatMap(job -> job.routes().get(0).operations().stream())
                        .anyMatch(step -> step.options().size() > 1)) {
            throw new InputException("the standard format has no choice of machines. Write .fjs, .json or .csv.");
        }
        String text = fjs ? new ClassicWriter(shop).fjs() : new ClassicWriter(shop).standard();
        // What is lost is found by reading the text back, so that nothing can go unmentioned.
        ShopInstance back = (ShopInstance)
                InstanceReader.read(text, fjs ? "converted.fjs" : "converted.jsp", ReadOptions.NONE, note -> {});
        Map<String, Function<ShopInstance.Job, @Nullable Object>> aspects = new LinkedHashMap<>();
        aspects.put("the jobs' names", ShopInstance.Job::name);
        aspects.put("the machines' names", ShopInstance.Job::routes);
        aspects.put("the due dates", ShopInstance.Job::due);
        aspects.put("the jobs' weights", ShopInstance.Job::weight);
        Stream<String> lost = aspects.entrySet().stream()
                .filter(aspect -> !shop.jobs().stream()
                        .map(aspect.getValue())
                        .toList()
                        .equals(back.jobs().stream().map(aspect.getValue()).toList()))
                .map(Map.Entry::getKey);
        return new Conversion(text, Stream.concat(objectiveLoss(shop), lost).toList());
    }

    private static Stream<String> objectiveLoss(Instance instance) {
        return instance instanceof ShopInstance shop && !shop.objective().equals(ShopObjective.MAKESPAN)
                ? Stream.of("the objective")
                : Stream.empty();
    }
}
