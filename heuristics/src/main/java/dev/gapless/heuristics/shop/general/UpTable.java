package dev.gapless.heuristics.shop.general;

import dev.gapless.core.problem.Calendar;
import java.util.Arrays;

/** A calendar with every answer up to a horizon looked up in advance. */
final class UpTable {
    /** By clock time, the up time before it. */
    final int[] upTime;

    /** By up time, the up moment that has so much before it. */
    final int[] clock;

    /** By up time, the up time at which the next downtime begins. */
    final int[] nextBreak;

    UpTable(Calendar calendar, int horizon) {
        upTime = new int[horizon + 1];
        Arrays.setAll(upTime, time -> (int) calendar.upTime(time));
        clock = new int[upTime[horizon] + 1];
        Arrays.setAll(clock, up -> (int) calendar.startAt(up));
        nextBreak = new int[clock.length];
        nextBreak[clock.length - 1] = Integer.MAX_VALUE;
        for (int up = clock.length - 2; up >= 0; up--) {
            nextBreak[up] = clock[up + 1] == clock[up] + 1 ? nextBreak[up + 1] : up + 1;
        }
    }
}
