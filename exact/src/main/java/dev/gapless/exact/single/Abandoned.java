package dev.gapless.exact.single;

/** Leaves a half-finished pass over the tables, which proves nothing. */
final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean outOfRoom;

    Abandoned(boolean outOfRoom) {
        super(null, null, false, false);
        this.outOfRoom = outOfRoom;
    }

    boolean outOfRoom() {
        return outOfRoom;
    }
}
