package dev.gapless.instances;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.Plant;
import dev.gapless.core.ReadOptions;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.problem.Feature;
import dev.gapless.core.text.Names;
import dev.gapless.instances.table.TableWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
            putJobs(aspects);
            putOperations(aspects);
            putPlant(aspects);
        }
        aspects.put("some of the instance's data", Conversion::remainder);
        aspects.values().removeIf(aspect -> aspect.apply(instance).equals(aspect.apply(back)));
        return new Conversion(text, List.copyOf(aspects.keySet()));
    }

    private static void putJobs(Map<String, Function<Instance, Object>> aspects) {
        aspects.put("the objective", shop -> ((ShopInstance) shop).objective());
        aspects.put("the jobs' names", ofJobs(ShopInstance.Job::name));
        aspects.put("the machines' names", ofOperations(ShopInstance.Operation::options));
        aspects.put("the due dates", ofJobs(ShopInstance.Job::due));
        aspects.put("the jobs' weights", ofJobs(ShopInstance.Job::weight));
        aspects.put("the earliness weights", ofJobs(ShopInstance.Job::earlinessWeight));
        aspects.put("the releases", ofJobs(ShopInstance.Job::release));
        aspects.put("the deadlines", ofJobs(ShopInstance.Job::deadline));
        aspects.put("the precedences between jobs (after)", ofJobs(ShopInstance.Job::after));
        aspects.put("the jobs' families", ofJobs(ShopInstance.Job::family));
    }

    private static void putOperations(Map<String, Function<Instance, Object>> aspects) {
        aspects.put("the operations' families", ofOperations(ShopInstance.Operation::family));
        aspects.put("the min-waits", ofOperations(ShopInstance.Operation::minWait));
        aspects.put("the max-waits", ofOperations(ShopInstance.Operation::maxWait));
        aspects.put("the fixed starts", ofOperations(ShopInstance.Operation::fixedStart));
        aspects.put("which operations are resumable", ofOperations(ShopInstance.Operation::resumable));
        aspects.put("the uses of resources", ofOperations(ShopInstance.Operation::uses));
    }

    private static void putPlant(Map<String, Function<Instance, Object>> aspects) {
        aspects.put("the downtime", ofPlant(plant -> Map.of(), Plant.Machine::down));
        aspects.put("the setups", ofPlant(Plant::setups, Plant.Machine::setups));
        aspects.put("the first setups", ofPlant(Plant::firstSetups, Plant.Machine::firstSetups));
        aspects.put("the resources", shop -> ((ShopInstance) shop).plant().resources());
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

    private static Function<Instance, Object> ofOperations(Function<ShopInstance.Operation, @Nullable Object> field) {
        return ofJobs(job -> job.allOperations().map(field).toList());
    }

    /** What the whole shop states, and what the machines do that differ from a plain one. */
    private static Function<Instance, Object> ofPlant(
            Function<Plant, Object> shared, Function<Plant.Machine, @Nullable Object> own) {
        return shop -> {
            Plant plant = ((ShopInstance) shop).plant();
            return List.of(
                    shared.apply(plant),
                    plant.machines().values().stream()
                            .map(own)
                            .filter(value -> !Objects.equals(value, own.apply(Plant.Machine.PLAIN)))
                            .toList());
        };
    }

    /** The whole value with its name and the aspects above blanked, so that it holds any field that is added. */
    private static Object remainder(Instance instance) {
        if (!(instance instanceof ShopInstance shop)) {
            return List.of(instance.jobs(), instance.machineCount(), Feature.of(instance));
        }
        List<ShopInstance.Option> blank = List.of(new ShopInstance.Option("M1", BigDecimal.ZERO));
        List<ShopInstance.Job> jobs = new ArrayList<>();
        for (ShopInstance.Job job : shop.jobs()) {
            jobs.add(job.withName(Names.job(jobs.size()))
                    .withDue(null)
                    .withWeight(BigDecimal.ONE)
                    .withEarlinessWeight(null)
                    .withRelease(BigDecimal.ZERO)
                    .withDeadline(null)
                    .withAfter(List.of())
                    .withFamily(null)
                    .withEachOperation(step -> step.withOptions(blank)
                            .withFamily(null)
                            .withMinWait(BigDecimal.ZERO)
                            .withMaxWait(null)
                            .withFixedStart(null)
                            .withResumable(false)
                            .withUses(Map.of())));
        }
        Plant rest = shop.plant()
                .withMachines(Map.of())
                .withSetups(Map.of())
                .withFirstSetups(Map.of())
                .withResources(Map.of());
        List<Plant.Machine> machines = shop.plant().machines().values().stream()
                .map(machine -> machine.withDown(List.of()).withSetups(null).withFirstSetups(null))
                .filter(machine -> !machine.equals(Plant.Machine.PLAIN))
                .toList();
        return List.of(jobs, rest, machines);
    }
}
