package dev.gapless.models.mip;

import com.google.ortools.linearsolver.MPModelProto;
import dev.gapless.models.NativeSolvers;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The process behind a {@link CbcProcess}. It answers one model after another, and ends when its input does. */
final class CbcWorker {
    /** Its first byte of output, once the solver is loaded. */
    static final int READY = 1;

    private CbcWorker() {}

    public static void main(String[] arguments) {
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, thrown) -> Runtime.getRuntime().halt(1));
        NativeSolvers.load();
        NativeOutput.divert();
        System.out.write(READY);
        System.out.flush();
        DataInputStream requests = new DataInputStream(System.in);
        try {
            while (true) {
                double seconds = requests.readDouble();
                MPModelProto model = MPModelProto.parseDelimitedFrom(requests);
                // This thread goes on reading, so that the process never outlives the one that started it.
                new Thread(() -> answer(model, seconds)).start();
            }
        } catch (IOException ended) {
            Runtime.getRuntime().halt(0);
        }
    }

    private static void answer(MPModelProto model, double seconds) {
        try {
            Cbc.solveHere(model, () -> seconds).writeDelimitedTo(System.out);
            System.out.flush();
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }
}
