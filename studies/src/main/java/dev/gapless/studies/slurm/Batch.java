package dev.gapless.studies.slurm;

import dev.gapless.core.InputException;
import dev.gapless.instances.OutputFile;
import dev.gapless.instances.source.Numbers;
import dev.gapless.instances.source.Source;
import dev.gapless.studies.plan.PlannedRun;
import dev.gapless.studies.plan.StudyFolder;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One submission: a folder with the runs that it is to do, its script, its job's id and its tasks' logs. Task k does
 * every run whose line is k modulo the number of tasks, so tasks need not talk to each other.
 */
public record Batch(Path path) {
    private static final String RUNS = "runs.txt";
    private static final String JOB = "job.txt";
    private static final String TASKS = "tasks.txt";

    /** Takes the next free number; making a folder is atomic. */
    static Batch create(StudyFolder study, List<PlannedRun> runs, int tasks) {
        try {
            Path all = Files.createDirectories(study.path().resolve("slurm"));
            for (int number = 1; ; number++) {
                try {
                    Batch batch = new Batch(Files.createDirectory(all.resolve(Integer.toString(number))));
                    batch.write(TASKS, Integer.toString(tasks));
                    batch.write(RUNS, runs.stream().map(PlannedRun::id).collect(Collectors.joining("\n")));
                    return batch;
                } catch (FileAlreadyExistsException taken) {
                    // An earlier submission has this number.
                }
            }
        } catch (IOException failure) {
            throw new InputException(
                    "cannot write to " + study.path() + " (" + failure.getMessage() + "). Check its permissions.",
                    failure);
        }
    }

    public static Batch numbered(StudyFolder study, int number) {
        return new Batch(study.path().resolve("slurm").resolve(Integer.toString(number)));
    }

    /** The submissions that Slurm has accepted, by job id. */
    static Map<String, Batch> submitted(StudyFolder study) {
        Path all = study.path().resolve("slurm");
        if (!Files.isDirectory(all)) {
            return Map.of();
        }
        try (Stream<Path> folders = Files.list(all)) {
            return folders.filter(folder -> Files.exists(folder.resolve(JOB)))
                    .map(Batch::new)
                    .collect(Collectors.toMap(
                            batch -> batch.read(JOB),
                            batch -> batch,
                            (one, other) -> one.number() > other.number() ? one : other));
        } catch (IOException failure) {
            throw new InputException(
                    "cannot list " + all + " (" + failure.getMessage() + "). Check its permissions.", failure);
        }
    }

    int number() {
        return Numbers.whole(path.toString(), path.getFileName().toString(), 1, Integer.MAX_VALUE);
    }

    /** Tasks call this too, so that a script that was submitted by hand is known once it starts. */
    public void recordJob(String id) {
        write(JOB, id);
    }

    /** The ids of these tasks' runs. */
    public Set<String> runsOf(Set<Integer> chosen) {
        int tasks = Numbers.whole(path.resolve(TASKS).toString(), read(TASKS), 1, Integer.MAX_VALUE);
        try {
            List<String> ids = Files.readAllLines(path.resolve(RUNS));
            return IntStream.range(0, ids.size())
                    .filter(line -> chosen.contains(line % tasks))
                    .mapToObj(ids::get)
                    .collect(Collectors.toSet());
        } catch (IOException failure) {
            throw new InputException("cannot read " + path.resolve(RUNS) + ". Submit the study again.", failure);
        }
    }

    void write(String name, String text) {
        OutputFile.inFolder(path, name).write(text);
    }

    private String read(String name) {
        return Source.read(path.resolve(name)).text().strip();
    }
}
