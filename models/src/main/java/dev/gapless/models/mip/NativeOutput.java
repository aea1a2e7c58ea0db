package dev.gapless.models.mip;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;

/**
 * Keeps native solvers off standard output, where a stray line would spoil a JSON result. HiGHS has a debugging printf
 * that no option silences.
 */
final class NativeOutput {
    private static boolean tried;

    private NativeOutput() {}

    /**
     * Points C's stdout at its stderr for the rest of the process. Java writes to the descriptor itself, so it is not
     * affected. Where C's streams are not variables, as on Windows, or JNA cannot be loaded, nothing changes.
     */
    static synchronized void divert() {
        if (tried || Platform.isWindows()) {
            return;
        }
        tried = true;
        try {
            NativeLibrary process = NativeLibrary.getProcess();
            if (!Platform.isMac()) {
                // Only the GNU library lets stdout be assigned, and only it has this function.
                process.getFunction("gnu_get_libc_version");
            }
            String out = Platform.isMac() ? "__stdoutp" : "stdout";
            String error = Platform.isMac() ? "__stderrp" : "stderr";
            process.getGlobalVariableAddress(out)
                    .setPointer(0, process.getGlobalVariableAddress(error).getPointer(0));
        } catch (LinkageError unavailable) {
            // A rare stray line is a lesser evil than refusing to solve.
        }
    }
}
