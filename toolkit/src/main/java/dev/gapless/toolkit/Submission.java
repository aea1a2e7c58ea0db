package dev.gapless.toolkit;

import dev.gapless.core.Instance;
import dev.gapless.core.Schedule;
import dev.gapless.core.Verdict;
import dev.gapless.instances.SolutionReader;
import dev.gapless.instances.solution.Form;
import dev.gapless.instances.solution.StatedSolution;
import dev.gapless.instances.source.Place;
import dev.gapless.verify.Verifier;
import dev.gapless.verify.order.Orders;
import dev.gapless.verify.order.Timing;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Someone's schedule, read from any form and verified.
 *
 * @param schedule null when orders cannot be timed; the verdict's violations then say why
 * @param claimed the objective that the file states, if any
 */
public record Submission(
        @Nullable Schedule schedule,
        Verdict verdict,
        @Nullable BigDecimal claimed) {
    private record Attempt(String form, List<String> notes, Submission submission) {}

    /**
     * Reads a file, times it if it holds orders, and verifies it.
     *
     * @param notes told which form was recognised and what was assumed
     * @throws InputException if the file is unreadable, or has two readings that are valid and differ
     */
    public static Submission read(Path file, Instance instance, Consumer<String> notes) {
        SolutionReader.Readings readings = SolutionReader.read(file, instance, notes);
        List<Attempt> attempts = readings.forms().stream()
                .map(form -> Place.of(file.toString()).check(() -> attempt(form, instance, readings.objective())))
                .toList();
        List<Attempt> valid = attempts.stream()
                .filter(attempt -> attempt.submission().verdict().valid())
                .toList();
        if (valid.size() > 1
                && valid.stream()
                                .map(attempt -> starts(attempt.submission()))
                                .distinct()
                                .count()
                        > 1) {
            throw Place.of(file.toString())
                    .error("this can be read as "
                            + valid.stream().map(Attempt::form).collect(Collectors.joining(" or as "))
                            + ", and the schedules differ. Give a table with a header such as job,start.");
        }
        Attempt chosen = (valid.isEmpty() ? attempts : valid).get(0);
        notes.accept("read " + file + " as " + chosen.form() + ".");
        chosen.notes().forEach(notes);
        attempts.stream()
                .filter(other -> !other.form().equals(chosen.form())
                        && !other.submission().verdict().valid())
                .forEach(other -> notes.accept("as " + other.form() + " it would be invalid."));
        return chosen.submission();
    }

    /** A file's schedule, which is refused unless it is valid. */
    public static Schedule valid(Path file, Instance instance, Consumer<String> notes) {
        Submission submission = read(file, instance, notes);
        submission.verdict().requireValid(file + " is no valid start");
        return Objects.requireNonNull(submission.schedule());
    }

    private static Attempt attempt(Form form, Instance instance, @Nullable BigDecimal claimed) {
        List<String> notes = new ArrayList<>(form.assumptions());
        Timing timing = time(form.plan(), instance, notes::add);
        Schedule schedule = timing.schedule();
        Verdict verdict = schedule == null
                ? new Verdict(null, Map.of(), timing.violations())
                : Verifier.check(instance, schedule);
        return new Attempt(form.name(), notes, new Submission(schedule, verdict, claimed));
    }

    private static Timing time(StatedSolution plan, Instance instance, Consumer<String> notes) {
        if (plan instanceof StatedSolution.PerMachine machines) {
            return Orders.perMachine(instance, machines.orders(), notes);
        }
        if (plan instanceof StatedSolution.Permutation permutation) {
            return Orders.permutation(instance, permutation.jobs(), notes);
        }
        if (plan instanceof StatedSolution.Repetition list) {
            return Orders.repetition(instance, list.jobs(), notes);
        }
        return new Timing(((StatedSolution.Timed) plan).schedule(), List.of());
    }

    private static Set<List<Object>> starts(Submission valid) {
        return Objects.requireNonNull(valid.schedule()).entries().stream()
                .map(entry -> List.<Object>of(entry.job(), entry.operation(), entry.start(), entry.end()))
                .collect(Collectors.toSet());
    }
}
