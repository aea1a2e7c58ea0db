package dev.gapless.core;

/** A method or a solver is at fault, so its result is withheld. */
public final class InternalFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    @Internal
    public InternalFault(String message) {
        super(message);
    }

    @Internal
    public InternalFault(String message, Throwable cause) {
        super(message, cause);
    }
}
