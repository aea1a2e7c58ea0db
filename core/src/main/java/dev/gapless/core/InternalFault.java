package dev.gapless.core;

/** A method or a solver is at fault, so its result is withheld. */
public final class InternalFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InternalFault(String message) {
        super(message);
    }

    public InternalFault(String message, Throwable cause) {
        super(message, cause);
    }
}
