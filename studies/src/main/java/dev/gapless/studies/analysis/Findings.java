package dev.gapless.studies.analysis;

import dev.gapless.studies.plan.Plan;
import dev.gapless.studies.plan.RunState;
import dev.gapless.studies.plan.StudyFolder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a study's results show, after each has been verified again. */
public record Findings(String name, Plan plan, List<InstanceOutcome> instances) {
    /** The group of the rows that cover every instance. */
    public static final String ALL = "all";

    public static Findings of(StudyFolder folder, Plan plan, BestKnown known) {
        return new Findings(
                Objects.toString(folder.path().toAbsolutePath().normalize().getFileName(), "study"),
                plan,
                plan.instances().parallelStream()
                        .map(entry -> new Recheck(folder, plan, entry).outcome(known.of(entry)))
                        .toList());
    }

    public List<String> contradictions() {
        return instances.stream()
                .flatMap(instance -> instance.contradictions().stream())
                .toList();
    }

    public List<Measurement> runs(RunState state) {
        return instances.stream()
                .flatMap(instance -> instance.runs().stream())
                .filter(run -> run.state() == state)
                .toList();
    }

    /** Each combination of releases that made a result. */
    public List<Map<String, String>> versions() {
        return instances.stream()
                .flatMap(instance -> instance.versions().stream())
                .distinct()
                .toList();
    }

    /** A row for each method, over all instances. */
    public List<Summary> overall() {
        return summaries(ALL, instances);
    }

    /** A row for each group and method, with groups in the plan's order. */
    public List<Summary> byGroup() {
        return instances.stream()
                .collect(
                        Collectors.groupingBy(each -> each.instance().group(), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .flatMap(group -> summaries(group.getKey(), group.getValue()).stream())
                .toList();
    }

    public List<PairedTest> tests() {
        return Stream.of(PairedTest.Measure.values())
                .flatMap(measure -> PairedTest.all(measure, plan.methods(), instances).stream())
                .toList();
    }

    public List<Profile> timeProfiles() {
        return Profile.timeToProof(plan.methods(), instances);
    }

    public List<Profile> objectiveProfiles() {
        return Profile.objective(plan.methods(), instances);
    }

    public List<Spread> spreads() {
        return plan.methods().stream()
                .flatMap(method -> Spread.of(method, instances).stream())
                .toList();
    }

    private List<Summary> summaries(String group, List<InstanceOutcome> members) {
        return plan.methods().stream()
                .flatMap(method -> Summary.of(group, method, members).stream())
                .toList();
    }
}
