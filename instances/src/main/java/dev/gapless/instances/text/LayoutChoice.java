package dev.gapless.instances.text;

import dev.gapless.core.InputException;
import dev.gapless.instances.source.Format;
import dev.gapless.instances.source.Numbers;
import dev.gapless.instances.source.Source;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the one layout that an instance's numbers fit.
 *
 * @param lines the header's line and all that follow
 */
record LayoutChoice(Source source, Header header, List<Line> lines, Consumer<String> notes) {
    Reading read(@Nullable Format format) {
        Reading reading = format == null
                ? likeliest()
                : switch (format) {
                    case FJS -> byLine(Layout.FLEXIBLE);
                    case MATRICES -> matrices();
                    case TAILLARD -> Reading.attempt(Layout.MATRICES, () -> Matrices.labelled(header, lines));
                    case MULTI_ROUTE -> routes();
                    default -> byLine(Layout.STANDARD);
                };
        reading.requireFit();
        if (reading.layout() == Layout.STANDARD || reading.layout() == Layout.FLEXIBLE) {
            requireLineForEachJob();
        }
        return reading;
    }

    private Reading likeliest() {
        Reading flexible = byLine(Layout.FLEXIBLE);
        if (header.hasAverage()) {
            return flexible;
        }
        Reading standard = byLine(Layout.STANDARD);
        boolean namedFlexible = source.extension().equals(".fjs");
        int lead = flexible.routes().size() - standard.routes().size();
        Reading chosen = lead > 0 || (lead == 0 && namedFlexible) ? flexible : standard;
        if (lines.size() - 1 > header.jobs()) {
            return spread(chosen);
        }
        if (standard.fits() && flexible.fits() && lines.size() > 1) {
            if (!namedFlexible && !source.extension().equals(".jsp")) {
                throw ambiguous(
                        Layout.STANDARD.title, Layout.FLEXIBLE.title, "choose with --format standard or --format fjs.");
            }
            notes.accept("the numbers fit two layouts; read as " + chosen.layout().title + " because the name ends in "
                    + source.extension() + ".");
            return chosen;
        }
        return chosen.fits() && (chosen.layout() == Layout.FLEXIBLE) != namedFlexible ? noted(chosen) : chosen;
    }

    /** There are more lines than jobs: either a job takes several, or some are left over. */
    private Reading spread(Reading byLine) {
        Reading matrices = matrices();
        Reading routes = routes();
        if (matrices.fits() && routes.fits()) {
            throw ambiguous(
                    Layout.MATRICES.title,
                    Layout.ROUTES.title,
                    "choose with --format matrices or --format multi-route.");
        }
        if (matrices.fits() && Matrices.mayBeSwapped(header, lines)) {
            throw ambiguous(
                    "durations before machines",
                    "machines before durations",
                    "put the durations first and give --format matrices.");
        }
        if (matrices.fits() || routes.fits()) {
            return noted(matrices.fits() ? matrices : routes);
        }
        requireCountsInOrder();
        if (2 * byLine.routes().size() >= lines.size() - 1) {
            return byLine;
        }
        if (Routes.begins(lines)) {
            return routes;
        }
        return lines.get(1).words().size() == header.machines()
                        || lines.get(2).words().size() == header.machines()
                ? matrices
                : byLine;
    }

    /** Two matrices whose shape is the header's the wrong way round would otherwise get a complaint about one row. */
    private void requireCountsInOrder() {
        List<Line> rows = lines.stream()
                .skip(1)
                .filter(line -> Numbers.parse(line.words().get(0)).isPresent())
                .toList();
        if (header.jobs() != header.machines()
                && rows.size() == 2 * header.machines()
                && rows.stream().allMatch(row -> row.words().size() == header.jobs())) {
            throw lines.get(0)
                    .error("the header's numbers seem swapped: the matrices have " + header.machines()
                            + " rows of " + header.jobs()
                            + ". Give the number of jobs first, then a row of durations for each"
                            + " job and a row of machines for each, without headings.");
        }
    }

    private Reading byLine(Layout layout) {
        return JobLines.attempt(layout, lines.subList(1, lines.size()), header.machines());
    }

    private Reading matrices() {
        return Reading.attempt(Layout.MATRICES, () -> Matrices.unlabelled(header, lines));
    }

    private Reading routes() {
        return Reading.attempt(Layout.ROUTES, () -> Routes.read(header, lines));
    }

    private Reading noted(Reading reading) {
        notes.accept("read as " + reading.layout().title + ", the only layout that the numbers fit.");
        return reading;
    }

    private InputException ambiguous(String one, String other, String remedy) {
        return source.error("the numbers fit both " + one + " and " + other + "; " + remedy);
    }

    private void requireLineForEachJob() {
        int found = lines.size() - 1;
        if (found < header.jobs()) {
            throw lines.get(found)
                    .error("the file ends after " + found + " of the " + header.jobs()
                            + " jobs in its header; expected a line for each.");
        }
        header.requireEnd(lines, header.jobs() + 1);
    }
}
