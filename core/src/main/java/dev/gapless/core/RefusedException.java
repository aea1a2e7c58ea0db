package dev.gapless.core;

/** A method cannot take this instance: it lacks a feature, or the instance is too large for it. */
public final class RefusedException extends InputException {
    private static final long serialVersionUID = 1L;

    public RefusedException(String reason) {
        super(reason);
    }
}
