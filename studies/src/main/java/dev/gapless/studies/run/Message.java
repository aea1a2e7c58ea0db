package dev.gapless.studies.run;

import java.util.Optional;
import java.util.stream.Stream;

/** What a worker tells its parent. Each is a line with a mark, since native solvers print to the same stream. */
enum Message {
    /** It has taken a run. If it dies before this, the run is not to blame. */
    STARTED,
    /** The run is solved, and the check of its proof has begun, which has no time limit. */
    CHECKING,
    /** The run is recorded, as done or as failed. */
    RECORDED,
    /** The same, but a thread is still busy or memory ran out, so the worker is of no further use. */
    RETIRED,
    /** It cannot use the folder; the line before says why. */
    BLOCKED,
    /** Its output has ended. */
    GONE;

    private static final String MARK = "@gapless-worker ";

    String line() {
        return MARK + name();
    }

    static Optional<Message> in(String line) {
        return Stream.of(values())
                .filter(message -> line.endsWith(message.line()))
                .findFirst();
    }
}
