package dev.gapless.studies.plan;

import dev.gapless.core.InputException;
import dev.gapless.core.Instance;
import dev.gapless.core.RefusedException;
import dev.gapless.core.SolveOptions;
import dev.gapless.core.problem.Problem;
import dev.gapless.instances.InstanceWriter;
import dev.gapless.instances.source.Place;
import dev.gapless.toolkit.Catalogue;
import dev.gapless.toolkit.MethodChoice;
import dev.gapless.toolkit.Plugins;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a specification into a plan, and finds whatever is wrong with it before any run. */
final class Planner {
    private static final long MOST_RUNS = 2_000_000;

    private final Catalogue catalogue;
    private final List<PluginJar> plugins;
    private final Consumer<String> notes;
    private final Map<String, Instance> instances = new HashMap<>();
    private final Map<String, List<RefusedException>> refusals = new LinkedHashMap<>();

    Planner(List<Path> jars, Consumer<String> notes) {
        this.catalogue = Plugins.catalogue(jars);
        this.plugins = jars.stream().map(PluginJar::of).toList();
        this.notes = notes;
    }

    Plan plan(StudySpec spec) {
        // Refuses impossible limits.
        spec.limits().options();
        List<InstanceSet.Member> members =
                spec.sets().stream().flatMap(set -> set.load(notes).stream()).toList();
        boolean mixed = members.stream()
                .anyMatch(member ->
                        member.instance().kind() != members.get(0).instance().kind());
        List<String> usual =
                spec.methods().isEmpty() ? List.of(SolveOptions.defaults().method()) : spec.methods();
        Function<InstanceSet.Member, List<String>> wanted =
                member -> member.methods().isEmpty() ? usual : member.methods();
        Map<String, MethodChoice> choices = choices(
                members.stream()
                        .flatMap(member -> wanted.apply(member).stream())
                        .distinct()
                        .toList(),
                spec.settings());
        Map<String, Plan.Entry> entries = new LinkedHashMap<>();
        for (InstanceSet.Member member : members) {
            Instance instance = member.instance();
            Plan.Entry entry = Plan.Entry.of(
                    instance.name(),
                    Objects.requireNonNullElseGet(member.group(), () -> sizeGroup(instance, mixed)),
                    InstanceWriter.hash(instance),
                    applicable(
                            instance,
                            wanted.apply(member).stream()
                                    .map(text -> Objects.requireNonNull(choices.get(text)))
                                    .distinct()
                                    .toList()));
            entries.merge(entry.id(), entry, Planner::united);
            instances.put(entry.id(), instance);
        }
        List<String> methods =
                choices.values().stream().map(MethodChoice::label).distinct().toList();
        reportRefusals(entries.values());
        List<Long> seeds = spec.seeds().isEmpty()
                ? List.of(1L)
                : spec.seeds().stream().distinct().toList();
        long runs = entries.values().stream()
                        .mapToLong(entry -> entry.methods().size())
                        .sum()
                * seeds.size();
        if (runs > MOST_RUNS) {
            throw new InputException("that is " + runs + " runs; expected at most " + MOST_RUNS + ". Split the study.");
        }
        Plan plan = new Plan(
                List.copyOf(entries.values()),
                methods,
                seeds,
                spec.limits(),
                plugins.stream().map(PluginJar::name).distinct().toList());
        if (spec.proofs()) {
            reportProofs(plan);
        }
        return plan;
    }

    /** Copies whatever the folder lacks of a plan that equals the one made here. */
    void copyInputs(Plan plan, StudyFolder folder) {
        plan.instances().forEach(entry -> folder.keep(entry, Objects.requireNonNull(instances.get(entry.id()))));
        plugins.forEach(folder::keep);
    }

    private Map<String, MethodChoice> choices(List<String> texts, Map<String, String> settings) {
        List<MethodChoice> completed =
                MethodChoice.sharing(texts.stream().map(MethodChoice::parse).toList(), settings, catalogue);
        Map<String, MethodChoice> choices = new LinkedHashMap<>();
        IntStream.range(0, texts.size()).forEach(index -> choices.put(texts.get(index), completed.get(index)));
        return choices;
    }

    private static String sizeGroup(Instance instance, boolean mixed) {
        return (mixed ? instance.kind().label() + " " : "") + instance.jobs().size() + "x" + instance.machineCount();
    }

    private static Plan.Entry united(Plan.Entry first, Plan.Entry again) {
        return Plan.Entry.of(
                first.name(),
                first.group(),
                first.hash(),
                Stream.concat(first.methods().stream(), again.methods().stream())
                        .distinct()
                        .toList());
    }

    private List<String> applicable(Instance instance, List<MethodChoice> choices) {
        Problem<?> problem = Place.of(instance.name()).check(() -> Problem.of(instance));
        List<String> labels = new ArrayList<>();
        RefusedException last = null;
        for (MethodChoice choice : choices) {
            try {
                choice.requireSuits(catalogue.find(choice.name(), problem));
                labels.add(choice.label());
            } catch (RefusedException refusal) {
                refusals.computeIfAbsent(choice.label(), label -> new ArrayList<>())
                        .add(refusal);
                last = refusal;
            }
        }
        if (labels.isEmpty()) {
            throw Objects.requireNonNull(last);
        }
        return List.copyOf(labels);
    }

    private void reportRefusals(Collection<Plan.Entry> entries) {
        refusals.forEach((method, refused) -> {
            if (entries.stream().noneMatch(entry -> entry.methods().contains(method))) {
                throw refused.get(0);
            }
            notes.accept(method + " is left out on " + refused.size() + " of " + entries.size()
                    + " instances. For one, " + refused.get(0).getMessage());
        });
    }

    private void reportProofs(Plan plan) {
        List<PlannedRun> runs = plan.runs();
        List<PlannedRun> without = runs.stream()
                .filter(run -> !run.canKeepProof(
                        Objects.requireNonNull(instances.get(run.instance().id()))))
                .toList();
        if (without.size() == runs.size()) {
            throw new InputException("no run of this study can keep a proof, since only the method auto on a shop does."
                    + " Add such a run, or leave out --proofs and the study file's \"proofs\".");
        }
        if (!without.isEmpty()) {
            notes.accept("only the method auto on a shop keeps a proof, so " + without.size() + " of " + runs.size()
                    + " runs keep none, such as " + without.get(0).title() + ".");
        }
    }
}
