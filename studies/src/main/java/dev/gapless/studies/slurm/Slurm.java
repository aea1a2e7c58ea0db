package dev.gapless.studies.slurm;

import dev.gapless.core.InputException;
import dev.gapless.core.InternalFault;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Calls Slurm's own commands. */
final class Slurm {
    private static final Pattern JOB_ID = Pattern.compile("(\\d+)(;\\S+)?");
    private static final Pattern TASK = Pattern.compile("(\\d+) (\\d{1,9})");

    private Slurm() {}

    /** Submits a script. The id is passed on at once, as sbatch may have been told to wait. */
    static String submit(Path script, Consumer<String> accepted) {
        List<String> ids = new ArrayList<>();
        Reply reply =
                call(List.of("sbatch", "--parsable", script.toAbsolutePath().toString()), line -> {
                    Matcher id = JOB_ID.matcher(line);
                    if (id.matches()) {
                        ids.add(id.group(1));
                        accepted.accept(id.group(1));
                    }
                });
        if (ids.isEmpty()) {
            throw new InputException("sbatch did not take the job: " + reply.text
                    + " Change the options after --, or see the script with --print.");
        }
        return ids.get(0);
    }

    /** The tasks of these jobs that are waiting or running, by job id. */
    static Map<String, Set<Integer>> activeTasks(Set<String> jobs) {
        Map<String, Set<Integer>> active = new HashMap<>();
        Reply reply = call(
                List.of(
                        "squeue",
                        "--noheader",
                        "--array",
                        "--format=%F %K",
                        "--states=PENDING,CONFIGURING,RUNNING,SUSPENDED",
                        "--jobs=" + String.join(",", jobs)),
                line -> {
                    Matcher task = TASK.matcher(line);
                    if (task.matches()) {
                        active.computeIfAbsent(task.group(1), job -> new HashSet<>())
                                .add(Integer.valueOf(task.group(2)));
                    }
                });
        // Slurm forgets a job some minutes after its end.
        if (reply.code != 0 && !reply.text.contains("Invalid job id")) {
            throw new InputException("squeue cannot tell which tasks still run: " + reply.text + " Try again later.");
        }
        return active;
    }

    private record Reply(int code, String text) {}

    private static Reply call(List<String> command, Consumer<String> lines) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);

        // These would narrow squeue's answer, and running tasks would be submitted again.
        builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
        try {
            Process process = builder.start();
            StringJoiner text = new StringJoiner(" ");
            try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
                output.lines().map(String::strip).forEach(lines.andThen(text::add));
            }
            return new Reply(process.waitFor(), text.toString().replaceFirst("[^.]$", "$0."));
        } catch (IOException missing) {
            throw new InputException(
                    "cannot run " + command.get(0)
                            + ". Submit from a cluster's login node, get the script with --print, or use study run.",
                    missing);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InternalFault("interrupted while waiting for " + command.get(0), interrupted);
        }
    }
}
