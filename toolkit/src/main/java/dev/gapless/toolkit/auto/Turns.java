package dev.gapless.toolkit.auto;

import dev.gapless.core.InternalFault;
import dev.gapless.core.method.Run;
import dev.gapless.core.method.Settings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/**
 * Lets more searches than there are threads run in turns, each keeping its state. A search is paused when it asks
 * whether to stop, and the one that has had least of its share goes next. Shares may change as the run goes on.
 *
 * @param <S> the form of solutions
 */
final class Turns<S> {
    private static final long TURN_NANOS = 20_000_000;

    private final List<Seat> seats = new ArrayList<>();
    private final List<Consumer<Run<S>>> parts = new ArrayList<>();
    private int free;

    /** Adds a search that works on one thread. While its share is 0, it gets a turn only if nothing else wants one. */
    Turns<S> add(DoubleSupplier share, Consumer<Run<S>> search) {
        return seat(share, (seat, run) -> search.accept(run.until(seat::pause)));
    }

    /** Adds a search that cannot be paused, such as a native solver's. It keeps its turn until it returns. */
    Turns<S> addUnbroken(DoubleSupplier share, Consumer<Run<S>> search) {
        return seat(share, (seat, run) -> search.accept(run));
    }

    /** Runs the searches on the run's threads until all have returned or run out of memory. */
    void run(Run<S> run) {
        free = run.settings().threads();
        handOut();
        run.withThreads(1).together(parts);
    }

    private Turns<S> seat(DoubleSupplier share, BiConsumer<Seat, Run<S>> search) {
        Seat seat = new Seat(share);
        long number = seats.size();
        seats.add(seat);
        parts.add(run -> {
            try {
                seat.await();
                Settings settings = run.settings();
                if (!run.stopped()) {
                    Run<S> own = run.with(Settings.of(1, settings.seed() + 1000 * number));
                    Stages.fits(own, () -> search.accept(seat, own));
                }
            } finally {
                seat.leave();
            }
        });
        return this;
    }

    private synchronized void handOut() {
        for (; free > 0; free--) {
            Optional<Seat> next =
                    seats.stream().filter(seat -> !seat.running).min(Comparator.comparingDouble(Seat::due));
            if (next.isEmpty()) {
                break;
            }
            next.get().running = true;
        }
        notifyAll();
    }

    private final class Seat {
        private final DoubleSupplier share;
        private boolean running;
        private volatile long turnBegan;

        /** The seconds that it has had, each divided by the share at the time. */
        private double served;

        Seat(DoubleSupplier share) {
            this.share = share;
        }

        /** Never asks for a stop; it only returns late. */
        boolean pause() {
            long nanos = System.nanoTime() - turnBegan;
            if (nanos > TURN_NANOS) {
                synchronized (Turns.this) {
                    served += (double) nanos / 1e9 / Math.max(0.01, share.getAsDouble());
                    running = false;
                    free++;
                    handOut();
                    await();
                }
            }
            return false;
        }

        double due() {
            double now = share.getAsDouble();
            return now == 0 ? Double.MAX_VALUE : served + TURN_NANOS / 1e9 / now;
        }

        void await() {
            synchronized (Turns.this) {
                try {
                    while (!running) {
                        Turns.this.wait();
                    }
                } catch (InterruptedException interrupted) {
                    throw new InternalFault("a search of auto was interrupted", interrupted);
                }
            }
            turnBegan = System.nanoTime();
        }

        void leave() {
            synchronized (Turns.this) {
                seats.remove(this);
                free += running ? 1 : 0;
                handOut();
            }
        }
    }
}
