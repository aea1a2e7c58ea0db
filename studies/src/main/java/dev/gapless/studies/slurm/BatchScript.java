package dev.gapless.studies.slurm;

import dev.gapless.studies.plan.Plan;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The script of a job array. Users' text reaches it only inside quotes, and never in a comment. */
public final class BatchScript {
    private static final Pattern PLAIN = Pattern.compile("[\\w@%+=:,./-]+");
    private static final int SPARE_MINUTES = 2;

    private BatchScript() {}

    /** The command is that of a task, which gets its number as one more argument. */
    static String text(List<String> command, Path logs, int runs, int tasks, Plan.Limits limits, ArrayOptions options) {
        double minutes = Math.ceil(Math.ceil((double) runs / tasks) * limits.secondsWithCheck() / 60) + SPARE_MINUTES;
        List<String> lines = new ArrayList<>(List.of(
                "#!/bin/sh",
                "#SBATCH --job-name=gapless",
                "#SBATCH --array=0-" + (tasks - 1) + (options.atOnce() == null ? "" : "%" + options.atOnce()),
                "#SBATCH --ntasks=1",
                "#SBATCH --cpus-per-task=" + limits.threads(),
                "#SBATCH --time=" + (long) minutes,
                "#SBATCH " + forSbatch("--output=" + logPattern(logs))));
        if (!options.sbatch().isEmpty()) {
            lines.add("#SBATCH "
                    + options.sbatch().stream().map(BatchScript::forSbatch).collect(Collectors.joining(" ")));
        }
        lines.add("");
        lines.add("java=" + forShell(command.get(0)));
        lines.add("exec \"${GAPLESS_JAVA:-$java}\" "
                + command.stream().skip(1).map(BatchScript::forShell).collect(Collectors.joining(" "))
                + " \"$SLURM_ARRAY_TASK_ID\"");
        return String.join("\n", lines) + "\n";
    }

    /** The word as a POSIX shell must be given it. */
    public static String forShell(String word) {
        return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** Slurm expands % anywhere in the path, and has no way to write a backslash or a line break. */
    private static String logPattern(Path logs) {
        String folder = logs.toAbsolutePath().toString();
        return folder.matches("[^\\\\\\p{Cc}]*") ? folder.replace("%", "%%") + "/task-%a.log" : "/dev/null";
    }

    private static String forSbatch(String word) {
        return PLAIN.matcher(word).matches()
                ? word
                : '"' + word.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
