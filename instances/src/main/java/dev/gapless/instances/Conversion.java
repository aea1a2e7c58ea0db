package dev.gapless.instances;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.text.Names;
import dev.gapless.instances.table.TableWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An instance as the text of another format.
 *
 * @param losses what that format cannot hold of it, apart from its name
 */
public record Conversion(String text, List<String> losses) {
    /** The format is a file name's ending: json, csv, txt (the standard format) or fjs. */
    public static Conversion of(Instance instance, String ending) {
        String text = switch (ending) {
            case "json" -> InstanceWriter.json(instance);
            case "csv" -> TableWriter.csv(instance);
            case "txt", "jsp", "fjs" -> classic(instance, ending.equals("fjs"));
            default ->
                throw new InputException(
                        "cannot tell the format from the file's name. End it in .json, .csv, .txt or .fjs.");
        };
        // What is lost is found by reading the text back, so that nothing can go unmentioned.
        Instance back =
                InstanceReader.read(text, "converted." + ending.replace("txt", "jsp"), ReadOptions.NONE, note -> {});
        Map<String, Function<Instance, Object>> aspects = new LinkedHashMap<>();
        if (instance instanceof ShopInstance) {
            aspects.put("the objective", shop -> ((ShopInstance) shop).objective());
            aspects.put("the jobs' names", ofJobs(ShopInstance.Job::name));
            aspects.put("the machines' names", ofJobs(ShopInstance.Job::routes));
            aspects.put("the due dates", ofJobs(ShopInstance.Job::due));
            aspects.put("the jobs' weights", ofJobs(ShopInstance.Job::weight));
        }
        aspects.put("some of the instance's data", Conversion::remainder);
        aspects.values().removeIf(aspect -> aspect.apply(instance).equals(aspect.apply(back)));
        return new Conversion(text, List.copyOf(aspects.keySet()));
    }

    private static String classic(Instance instance, boolean fjs) {
        Set<Feature> features = Feature.of(instance);
        if (!(instance instanceof ShopInstance shop) || features.contains(Feature.ROUTES)) {
            throw new InputException("that format holds only shops with one route a job. Write .json or .csv.");
        }
        if (!fjs && features.contains(Feature.MACHINE_CHOICE)) {
            throw new InputException("the standard format has no choice of machines. Write .fjs, .json or .csv.");
        }
        return fjs ? new ClassicWriter(shop).fjs() : new ClassicWriter(shop).standard();
    }

    private static Function<Instance, Object> ofJobs(Function<ShopInstance.Job, @Nullable Object> field) {
        return shop -> ((ShopInstance) shop).jobs().stream().map(field).toList();
    }

    /** The whole value with its name and the aspects above blanked, so that it holds any field that is added. */
    private static Object remainder(Instance instance) {
        if (!(instance instanceof ShopInstance shop)) {
            return List.of(instance.jobs(), instance.machineCount(), Feature.of(instance));
        }
        List<ShopInstance.Option> blank = List.of(new ShopInstance.Option("M1", BigDecimal.ZERO));
        List<ShopInstance.Job> jobs = new ArrayList<>();
        for (ShopInstance.Job job : shop.jobs()) {
            List<ShopInstance.Route> routes = job.routes().stream()
                    .map(route -> new ShopInstance.Route(route.operations().stream()
                            .map(step -> step.withOptions(blank))
                            .toList()))
                    .toList();
            jobs.add(job.withName(Names.job(jobs.size()))
                    .withDue(null)
                    .withWeight(BigDecimal.ONE)
                    .withRoutes(routes));
        }
        return shop.withName("").withObjective(ShopObjective.MAKESPAN).withJobs(jobs);
    }
}
