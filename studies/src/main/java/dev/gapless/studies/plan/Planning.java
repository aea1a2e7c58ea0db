package dev.gapless.studies.plan;

import dev.gapless.core.InputException;
import dev.gapless.toolkit.MethodChoice;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Settles which plan a folder holds: it starts one, resumes one or extends one, and never mixes two. */
public record Planning(StudyFolder folder, List<Path> plugins, Consumer<String> notes) {
    /** The stored plan completes a specification without instances, which with {@code extend} may add runs to it. */
    public Plan settle(StudySpec spec, boolean extend) {
        if (!folder.hasPlan() && !spec.sets().isEmpty()) {
            Planner planner = new Planner(plugins, notes);
            Plan plan = planner.plan(spec);
            folder.claim();
            planner.copyInputs(plan, folder);
            // The plan comes last, so that a folder with one is complete.
            folder.save(plan);
            // Another process may have been starting a study here at the same moment.
            return reconcile(folder.plan(), plan, planner, false);
        }
        Plan stored = folder.plan();
        List<Path> jars = plugins.isEmpty() ? folder.plugins(stored) : plugins;
        if (plugins.isEmpty()) {
            jars.forEach(jar -> notes.accept("the study runs the plugin " + jar + "."));
        }
        if (spec.equals(StudySpec.NONE) && plugins.isEmpty()) {
            return stored;
        }
        Planner planner = new Planner(jars, notes);
        Plan asked = planner.plan(spec.sets().isEmpty() ? spec.over(specOf(stored, spec)) : spec);
        return reconcile(stored, asked, planner, extend);
    }

    private Plan reconcile(Plan stored, Plan asked, Planner planner, boolean extend) {
        PlanChange change = new PlanChange(stored, asked);
        List<String> differences = change.differences();
        if (differences.isEmpty()) {
            planner.copyInputs(stored, folder);
            return stored;
        }
        if (extend && change.onlyAdds()) {
            planner.copyInputs(asked, folder);
            if (!folder.plan().equals(stored)) {
                throw new InputException(
                        "another command has just changed the plan in " + folder.path() + "; run this one again.");
            }
            folder.save(asked);
            return asked;
        }
        throw new InputException(
                folder.path() + " holds a study with another plan (" + String.join("; ", differences) + "). "
                        + (change.onlyAdds() ? "Give --extend to add the new runs to it, or choose" : "Choose")
                        + " another --dir. With --dir alone, the stored plan is resumed.");
    }

    private StudySpec specOf(Plan stored, StudySpec changes) {
        // A setting that is given again must replace the stored one, for the difference to be seen.
        UnaryOperator<List<String>> unset = labels -> labels.stream()
                .map(label -> MethodChoice.parse(label)
                        .without(changes.settings().keySet())
                        .label())
                .toList();
        InstanceSet copies = unused -> stored.instances().stream()
                .map(entry ->
                        new InstanceSet.Member(folder.instance(entry), entry.group(), unset.apply(entry.methods())))
                .toList();
        Plan.Limits limits = stored.limits();
        return new StudySpec(
                List.of(copies),
                unset.apply(stored.methods()),
                Map.of(),
                stored.seeds(),
                limits.seconds(),
                limits.threads(),
                limits.iterations(),
                limits.proofs());
    }
}
