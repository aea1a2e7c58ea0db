package dev.gapless.verify.proof;

/** A proof is malformed, wrong, or beyond a limit of the checker. */
public final class BadProof extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final long line;

    /** For code that does not know the line, which {@link ProofChecker} adds. */
    BadProof(String message) {
        this(0, message);
    }

    public BadProof(long line, String message) {
        super(message);
        this.line = line;
    }

    /** Where it fails, counting from 1. */
    public long line() {
        return line;
    }

    static void unless(boolean holds, String message) {
        if (!holds) {
            throw new BadProof(message);
        }
    }

    static void limit(long amount, long most, String what) {
        if (amount > most) {
            throw new BadProof("the checker's limit of " + most + " " + what + " is exceeded");
        }
    }
}
