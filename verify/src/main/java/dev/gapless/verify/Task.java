package dev.gapless.verify;

import dev.gapless.core.Plant;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.UpTime;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An operation on one of its machines, in ticks, with all the starts that the machine's downtime leaves it. */
final class Task {
    /** Where an operation stands in its shop. All count from 0. */
    record Place(int job, int route, int rank) {}

    /**
     * The starts from {@code first} to {@code last}, which all take the same clock time.
     *
     * @param lost the machine's downtime from time 0 to such a start
     */
    record Window(long first, long last, long length, long lost) {}

    final Place place;
    final ShopInstance.Job job;
    final ShopInstance.Operation operation;
    final String machine;
    final UpTime upTime;
    final long duration;

    /** The job's due date, or 0 if the objective has no use for it. */
    final long due;

    /** In order of time. The last has no end. */
    final List<Window> windows = new ArrayList<>();

    private final Grid grid;
    private final long upTimeToDue;

    /** Where earliness counts, the windows are also cut at the due date, so that every cost is linear in each. */
    Task(ShopInstance shop, Place place, ShopInstance.Option option, UpTime upTime, Grid grid) {
        this.place = place;
        this.upTime = upTime;
        this.grid = grid;
        job = shop.jobs().get(place.job());
        operation = job.routes().get(place.route()).operations().get(place.rank());
        machine = option.machine();
        duration = grid.ticks(option.duration());
        due = shop.usesDueDates() ? grid.limit(job.due()) : 0;
        upTimeToDue = upTimeTo(due);
        boolean cut = TaskCosts.earlinessCounts(shop);
        for (long start = 0; start < Differences.UNLIMITED; ) {
            start = addWindow(start, cut);
        }
    }

    boolean endsJob() {
        return place.rank() + 1 == job.routes().get(place.route()).operations().size();
    }

    /** The first window that has a start at or after the given time. */
    Window windowFrom(long time) {
        int index = 0;
        while (windows.get(index).last() < time) {
            index++;
        }
        return windows.get(index);
    }

    long lateWork(Window window, long start) {
        return Math.max(0, Math.min(duration, start - window.lost() + duration - upTimeToDue));
    }

    /** Adds the window that opens at this start, if it is allowed, and returns the next start to try. */
    private long addWindow(long start, boolean cutAtDue) {
        long end = start;
        long last = Differences.UNLIMITED;
        if (duration > 0) {
            BigDecimal from = grid.time(start);
            Optional<Plant.Span> inTheWay = upTime.inTheWay(from, grid.time(duration), operation.resumable());
            if (inTheWay.isPresent()) {
                return grid.ticks(inTheWay.get().to());
            }
            end = grid.ticks(upTime.after(from, grid.time(duration)));
            last = Math.min(lastBeforeDown(start, 1), lastBeforeDown(end, end - start));
        }
        if (cutAtDue && start <= due) {
            last = Math.min(last, end <= due ? due - (end - start) : due);
        }
        windows.add(new Window(start, last, end - start, start - upTimeTo(start)));
        return last + 1;
    }

    /** So long before the machine next goes down, at or after the given time. */
    private long lastBeforeDown(long time, long lead) {
        return upTime.notOverBy(grid.time(time))
                .map(span -> grid.ticks(span.from()) - lead)
                .orElse(Differences.UNLIMITED);
    }

    private long upTimeTo(long time) {
        return grid.ticks(upTime.between(BigDecimal.ZERO, grid.time(time)));
    }
}
