package dev.gapless.cli.study;

import dev.gapless.cli.shared.DesignOptions;
import dev.gapless.cli.shared.MethodNames;
import dev.gapless.cli.shared.MethodSettings;
import dev.gapless.cli.shared.ReadingOptions;
import dev.gapless.cli.shared.Session;
import dev.gapless.core.InputException;
import dev.gapless.core.ReadOptions;
import dev.gapless.studies.plan.DesignSet;
import dev.gapless.studies.plan.FileSet;
import dev.gapless.studies.plan.InstanceSet;
import dev.gapless.studies.plan.Plan;
import dev.gapless.studies.plan.Planning;
import dev.gapless.studies.plan.StudyFile;
import dev.gapless.studies.plan.StudyFolder;
import dev.gapless.studies.plan.StudySpec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what a study runs. */
final class PlanOptions {
    @Option(
            names = "--methods",
            completionCandidates = MethodNames.class,
            split = ",",
            paramLabel = "METHOD",
            description = "Names, each with settings if you like: ga:population=100 (default auto).")
    private List<String> methods = new ArrayList<>();

    @Mixin
    private MethodSettings settings = new MethodSettings();

    @Option(names = "--seeds", paramLabel = "N", description = "Runs each method with N seeds (default 1).")
    private @Nullable Long seeds;

    @Option(names = "--seed", paramLabel = "N", description = "The first of the seeds (default 1).")
    private @Nullable Long firstSeed;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each run (default 60).")
    private @Nullable Double timeLimit;

    @Option(names = "--threads", paramLabel = "N", description = "For each run (default 1).")
    private @Nullable Integer threads;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "Runs a heuristic for N iterations, in place of its own stopping rule.")
    private @Nullable Long iterations;

    @Option(names = "--proofs", description = "Keeps and checks a proof of each run of auto on a shop.")
    private boolean proofs;

    @Option(names = "--extend", description = "Lets the plan add instances, methods or seeds to the folder's.")
    private boolean extend;

    @Option(names = "--retry-failed", description = "Also repeats the runs that failed.")
    private boolean retryFailed;

    @Option(
            names = "--group",
            paramLabel = "PATTERN",
            description = "Names the report's groups, as in {folder} or 'class {class}' (default {jobs}x{machines}).")
    private @Nullable String group;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where a study file's paths start (default: its own folder).")
    private @Nullable Path data;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Option(
            names = "--design",
            paramLabel = "NAME",
            description = "Draws instances as generate does. --machines then lists levels.")
    private @Nullable String design;

    @Option(names = "--design-seed", paramLabel = "N", description = "The first drawn instance's seed (default 1).")
    private long designSeed = 1;

    @Mixin
    private DesignOptions factors = new DesignOptions();

    Plan settle(List<String> files, StudyFolder folder, Session session) {
        return new Planning(folder, session.plugins(), new NoteThrottle(session.terminal()))
                .settle(spec(files), extend);
    }

    boolean retryFailed() {
        return retryFailed;
    }

    private StudySpec spec(List<String> files) {
        List<String> studyFiles = files.stream().filter(StudyFile::is).toList();
        if (studyFiles.size() > 1) {
            throw new InputException(String.join(" and ", studyFiles) + " are study files; give one at a time.");
        }
        if (studyFiles.isEmpty() && data != null) {
            throw new InputException("--data applies to a study file; give one, or leave it out.");
        }
        StudySpec flags = new StudySpec(
                sets(files.stream().filter(file -> !studyFiles.contains(file)).toList()),
                methods,
                settings.shared(),
                seeds == null && firstSeed == null
                        ? List.of()
                        : StudySpec.seeds(
                                Objects.requireNonNullElse(firstSeed, 1L), Objects.requireNonNullElse(seeds, 1L)),
                timeLimit,
                threads,
                iterations,
                proofs);
        return studyFiles.isEmpty() ? flags : flags.over(StudyFile.read(Path.of(studyFiles.get(0)), data));
    }

    /**
     * An option that would have no effect is refused, or the user would take the results for those of another study.
     */
    private List<InstanceSet> sets(List<String> files) {
        ReadOptions read = reading.options();
        List<InstanceSet> sets = new ArrayList<>();
        if (design != null) {
            List<String> machines = read.machines() == null
                    ? List.of()
                    : List.of(read.machines().split(",", -1));
            read = read.withMachinesText(null);
            sets.add(
                    new DesignSet(design, factors.levels(machines), factors.count(), designSeed, group).readWith(read));
        } else if (!factors.levels(List.of()).isEmpty() || factors.count() != null || designSeed != 1) {
            throw new InputException("the levels of factors, --count and --design-seed need a --design.");
        }
        if (!files.isEmpty()) {
            sets.add(new FileSet(files, Path.of(""), read, group));
        }
        if (sets.isEmpty() && (group != null || !read.equals(ReadOptions.NONE))) {
            throw new InputException(
                    "--group and the options for reading apply to the instance files on the command line,"
                            + " and there are none. In a study file, set them beside \"files\".");
        }
        return sets;
    }
}
