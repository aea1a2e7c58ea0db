package dev.gapless.core;

/** The native solvers cannot be loaded on this machine. The message gives the remedy. */
public final class SolverUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    @Internal
    public SolverUnavailableException(String message, Throwable cause) {
        super(message, cause);
    }
}
