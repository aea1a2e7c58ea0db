package dev.gapless.cli.front;

import dev.gapless.cli.shared.Document;
import dev.gapless.cli.shared.Figures;
import dev.gapless.cli.shared.TextTable;
import dev.gapless.core.Basis;
import dev.gapless.core.Criterion;
import dev.gapless.core.Front;
import dev.gapless.instances.FrontWriter;
import dev.gapless.toolkit.front.Grade;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A front, and the grade of another against it, for people and as JSON. */
final class FrontOutput {
    private FrontOutput() {}

    static Map<String, @Nullable Object> document(Front front, @Nullable Grade grade) {
        Map<String, @Nullable Object> document = FrontWriter.document(front);
        if (grade != null) {
            document.put(
                    "against",
                    new Document()
                            .with("found", grade.found())
                            .with("missed", grade.missed())
                            .with("impossible", grade.impossible())
                            .with("hypervolume-ratio", grade.hypervolumeRatio())
                            .with("igd-plus", grade.igdPlus())
                            .with("additive-epsilon", grade.epsilon()));
        }
        return document;
    }

    static List<String> summary(Front front, @Nullable Grade grade) {
        long proven = front.points().stream().filter(Front.Point::proven).count();
        TextTable facts = new TextTable()
                .row("instance", front.provenance().instance())
                .row("method", front.provenance().method())
                .row("status", status(front))
                .row(
                        "points",
                        front.points().size()
                                + (front.complete() ? "" : ", of which " + proven + " proven non-dominated"));
        if (!front.restsOn().isEmpty()) {
            facts.row("rests on", Basis.describe(front.restsOn()));
        }
        List<String> lines = new ArrayList<>(
                facts.row("time", Figures.seconds(front.seconds())).row("").lines());
        TextTable table = new TextTable()
                .row(Stream.concat(front.criteria().stream().map(Criterion::label), Stream.of("proven"))
                        .toArray(String[]::new));
        for (Front.Point point : front.points()) {
            table.row(Stream.concat(
                            front.criteria().stream().map(point::value).map(Figures::of),
                            Stream.of(point.proven() ? "yes" : "no"))
                    .toArray(String[]::new));
        }
        if (!front.points().isEmpty()) {
            lines.addAll(table.lines());
        }
        if (grade != null) {
            lines.add("");
            lines.add(
                    front.complete()
                            ? "The other front, against this one:"
                            : "The other front, against this partial one:");
            lines.addAll(new TextTable()
                    .row("found", grade.found().size() + " of " + front.points().size())
                    .row("missed", listed(grade.missed()))
                    .row("impossible", grade.decisive() ? listed(grade.impossible()) : "unknown")
                    .row("hypervolume ratio", rounded(grade.hypervolumeRatio()))
                    .row("IGD+", rounded(grade.igdPlus()))
                    .row("additive epsilon", rounded(grade.epsilon()))
                    .lines());
        }
        return lines;
    }

    private static String status(Front front) {
        if (front.infeasible()) {
            return "infeasible: no schedule exists, so the front is complete and empty";
        }
        return front.complete() ? "complete" : "partial: other points may exist";
    }

    private static String listed(List<List<BigDecimal>> points) {
        return points.isEmpty()
                ? "none"
                : points.stream()
                        .map(point -> point.stream().map(Figures::of).collect(Collectors.joining("/")))
                        .collect(Collectors.joining(" "));
    }

    private static String rounded(double value) {
        return String.format(Locale.ROOT, "%.4f", value);
    }
}
