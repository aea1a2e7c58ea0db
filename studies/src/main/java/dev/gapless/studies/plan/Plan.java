package dev.gapless.studies.plan;

import dev.gapless.core.SolveOptions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Instances × methods × seeds, the limits of every run, and the names of the plugins' copies. Methods are labels such
 * as {@code ga:population=100}.
 */
public record Plan(List<Entry> instances, List<String> methods, List<Long> seeds, Limits limits, List<String> plugins) {
    /**
     * An instance of the plan.
     *
     * @param id its file's and its results' name in the folder
     * @param methods those that run on it
     */
    public record Entry(String id, String name, String group, String hash, List<String> methods) {
        static Entry of(String name, String group, String hash, List<String> methods) {
            return new Entry(FileNames.unique(name, List.of(name, group, hash)), name, group, hash, methods);
        }
    }

    /** What each run may use, and whether those that can must keep a checkable proof. */
    public record Limits(
            double seconds, int threads, @Nullable Long iterations, boolean proofs) {
        /** One thread a run makes times comparable, and leaves the other cores to other runs. */
        static final Limits DEFAULT = new Limits(SolveOptions.defaults().timeLimit(), 1, null, false);

        private static final double PROOF_WRITING_SECONDS = 30;

        public SolveOptions options() {
            SolveOptions options =
                    SolveOptions.defaults().withTimeLimit(seconds).withThreads(threads);
            return iterations == null ? options : options.withIterations(iterations);
        }

        /** The longest that a sound run takes, up to the check of its proof. */
        public double secondsWithGrace() {
            return 1.05 * seconds + 2 + (proofs ? PROOF_WRITING_SECONDS : 0);
        }

        /** What to reserve for a run. A check has no limit, so its share is an allowance. */
        public double secondsWithCheck() {
            return secondsWithGrace() + (proofs ? 2 * seconds : 0);
        }
    }

    public List<PlannedRun> runs() {
        return instances.stream().flatMap(entry -> runsOf(entry).stream()).toList();
    }

    public List<PlannedRun> runsOf(Entry entry) {
        return entry.methods.stream()
                .flatMap(method -> seeds.stream().map(seed -> new PlannedRun(entry, method, seed)))
                .toList();
    }
}
