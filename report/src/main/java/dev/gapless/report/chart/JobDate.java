package dev.gapless.report.chart;

import dev.gapless.core.ShopInstance;
import java.math.BigDecimal;
import java.util.Optional;

/** A moment that a job of a general shop may state. */
enum JobDate {
    RELEASE(Mark.RELEASE),
    DUE(Mark.DUE),
    DEADLINE(Mark.DEADLINE);

    final Mark mark;

    JobDate(Mark mark) {
        this.mark = mark;
    }

    Optional<BigDecimal> of(ShopInstance.Job job) {
        return switch (this) {
            case RELEASE -> Optional.of(job.release()).filter(release -> release.signum() > 0);
            case DUE -> Optional.ofNullable(job.due());
            case DEADLINE -> Optional.ofNullable(job.deadline());
        };
    }
}
