package dev.gapless.models.mip;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * CBC in a process of its own, which can be ended: its first linear programme heeds no time limit, and may take hours.
 * A process that has answered is kept for the next solve.
 */
final class CbcProcess {
    private static final Queue<CbcProcess> IDLE = new ConcurrentLinkedQueue<>();

    private final Process process;

    private CbcProcess(Process process) {
        this.process = process;
    }

    /** Nothing where this JVM's class path does not hold Gapless, as in an application server. */
    static Optional<CbcProcess> take() {
        for (CbcProcess idle = IDLE.poll(); idle != null; idle = IDLE.poll()) {
            if (idle.process.isAlive()) {
                return Optional.of(idle);
            }
        }
        try {
            Process started = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xlog:disable",
                            "-XX:+UseSerialGC",
                            "-XX:-UsePerfData",
                            "-XX:TieredStopAtLevel=1",
                            "-Xmx" + Math.min(Runtime.getRuntime().maxMemory() >> 20, 4096) + "m",
                            "-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"),
                            "-cp",
                            System.getProperty("java.class.path"),
                            CbcWorker.class.getName())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (started.getInputStream().read() == CbcWorker.READY) {
                return Optional.of(new CbcProcess(started));
            }
            started.destroyForcibly();
            return Optional.empty();
        } catch (IOException cannotStart) {
            return Optional.empty();
        }
    }

    /** Nothing if the process was ended or crashed. */
    Optional<MPSolutionResponse> solve(MPModelProto model, double seconds) {
        try {
            DataOutputStream requests = new DataOutputStream(process.getOutputStream());
            requests.writeDouble(seconds);
            model.writeDelimitedTo(requests);
            requests.flush();
            return Optional.ofNullable(MPSolutionResponse.parseDelimitedFrom(process.getInputStream()));
        } catch (IOException broken) {
            return Optional.empty();
        }
    }

    void release() {
        IDLE.add(this);
    }

    void end() {
        process.destroyForcibly();
    }
}
