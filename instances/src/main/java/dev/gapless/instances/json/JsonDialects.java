package dev.gapless.instances.json;

import dev.gapless.core.ShopInstance;
import dev.gapless.instances.json.NumberedShop.Choice;
import dev.gapless.instances.source.Format;
import dev.gapless.instances.source.Place;
import dev.gapless.instances.source.Request;
import dev.gapless.instances.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Reads the JSON of job_shop_lib, ScheduleOpt and SchedulingLab. */
record JsonDialects(Source source, Request request) {
    private static final String DURATIONS = "duration_matrix";
    private static final String MACHINES = "machines_matrix";
    private static final List<String> DESCRIPTIVE =
            List.of("name", "instance", "metadata", "family", "family_long", "year");

    static Format recognise(JsonValue root) {
        if (root.find("problem").isPresent() || root.find("format").isPresent()) {
            return Format.JSON;
        }
        if (hasMatrices(root) || root.members().values().stream().anyMatch(JsonDialects::hasMatrices)) {
            return Format.JOB_SHOP_LIB;
        }
        if (root.find("data").filter(JsonValue::isList).isPresent()) {
            return Format.SCHEDULEOPT;
        }
        boolean nested = root.find("jobs")
                .filter(JsonValue::isList)
                .filter(jobs -> jobs.items().stream().anyMatch(JsonValue::isList))
                .isPresent();
        return nested ? Format.SCHEDULINGLAB : Format.JSON;
    }

    ShopInstance read(JsonValue root, Format format) {
        if (format == Format.JOB_SHOP_LIB
                && !hasMatrices(root)
                && !root.members().isEmpty()) {
            List<String> names = List.copyOf(root.members().keySet());
            String name = names.get(request.choose(names, source.place()));
            return shop(name, root.get(name), format);
        }
        String name = root.find("name")
                .or(() -> root.find("instance"))
                .map(JsonValue::string)
                .orElse(source.stem());
        request.choose(List.of(name), source.place());
        return shop(name, root, format);
    }

    private ShopInstance shop(String name, JsonValue root, Format format) {
        List<List<List<Choice>>> numbered = switch (format) {
            case JOB_SHOP_LIB -> matrices(root);
            case SCHEDULEOPT -> records(root);
            default -> nested(root);
        };
        int first = format == Format.JOB_SHOP_LIB
                ? 0
                : NumberedShop.firstMachine(numbered, root.get("machines"), request.notes());
        List<ShopInstance.Job> jobs = NumberedShop.jobs(numbered, first, root.place());
        request.notes().accept("read as " + format.label() + " JSON; machine " + first + " is M1.");
        return root.check(() -> request.overrides().assemble(name, jobs));
    }

    private static boolean hasMatrices(JsonValue value) {
        return value.isObject() && value.find(DURATIONS).isPresent();
    }

    private List<List<List<Choice>>> matrices(JsonValue root) {
        noteOtherKeys(root, List.of(DURATIONS, MACHINES));
        return paired(
                root.get(MACHINES),
                root.get(DURATIONS),
                (machines, durations) -> paired(
                        machines,
                        durations,
                        (machine, duration) -> machine.isList()
                                ? machine.list(one -> new Choice(one, duration))
                                : List.of(new Choice(machine, duration))));
    }

    private static <T> List<T> paired(
            JsonValue machines, JsonValue durations, BiFunction<JsonValue, JsonValue, T> join) {
        int size = durations.items().size();
        if (machines.items().size() != size) {
            throw machines.error("the list has " + machines.items().size() + " items; expected " + size + ", as in "
                    + DURATIONS + ".");
        }
        return IntStream.range(0, size)
                .mapToObj(i ->
                        join.apply(machines.items().get(i), durations.items().get(i)))
                .toList();
    }

    private List<List<List<Choice>>> nested(JsonValue root) {
        noteOtherKeys(root, List.of("machines", "jobs"));
        return root.get("jobs").list(job -> job.list(JsonDialects::choices));
    }

    private static List<Choice> choices(JsonValue operation) {
        operation.items().forEach(choice -> choice.allowOnly(List.of("machine", "processing")));
        return operation.list(choice -> new Choice(choice.get("machine"), choice.get("processing")));
    }

    /** Records with the same job and operation are its choice of machines. */
    private List<List<List<Choice>>> records(JsonValue root) {
        noteOtherKeys(root, List.of("machines", "jobs", "data"));
        JsonValue data = root.get("data");
        TreeMap<Integer, TreeMap<Integer, List<Choice>>> jobs = new TreeMap<>();
        int firstOperation = 1;
        for (JsonValue entry : data.items()) {
            entry.allowOnly(List.of("job", "operation", "machine", "duration"));
            int operation = entry.get("operation").index("operation", NumberedShop.MOST);
            firstOperation = Math.min(firstOperation, operation);
            jobs.computeIfAbsent(entry.get("job").index("job", NumberedShop.MOST), job -> new TreeMap<>())
                    .computeIfAbsent(operation, key -> new ArrayList<>())
                    .add(new Choice(entry.get("machine"), entry.get("duration")));
        }
        int promised = root.get("jobs").count("jobs");
        if (jobs.size() != promised) {
            throw data.error("the records name " + jobs.size() + " jobs; expected " + promised + ", as \"jobs\" says.");
        }
        requireUnbroken(jobs, Math.min(1, jobs.firstKey()), "job ", data);
        for (Map.Entry<Integer, TreeMap<Integer, List<Choice>>> job : jobs.entrySet()) {
            requireUnbroken(job.getValue(), firstOperation, "job " + job.getKey() + ", operation ", data);
        }
        if (jobs.values().stream().map(Map::size).distinct().count() > 1) {
            request.notes().accept("the jobs differ in their numbers of operations; taken as written.");
        }
        return jobs.values().stream().map(job -> List.copyOf(job.values())).toList();
    }

    private static void requireUnbroken(Map<Integer, ?> numbered, int first, String what, JsonValue data) {
        for (int number = first; number < first + numbered.size(); number++) {
            if (!numbered.containsKey(number)) {
                throw data.error("there is no record for " + what + number + "; expected consecutive numbers.");
            }
        }
    }

    private void noteOtherKeys(JsonValue root, List<String> used) {
        root.members().keySet().stream()
                .filter(key -> !used.contains(key) && !DESCRIPTIVE.contains(key))
                .forEach(key -> request.notes().accept("the key " + Place.quote(key) + " is not used."));
    }
}
