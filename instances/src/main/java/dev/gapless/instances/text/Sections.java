package dev.gapless.instances.text;

import dev.gapless.instances.source.Format;
import dev.gapless.instances.source.Numbers;
import dev.gapless.instances.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cuts a collection into its instances. */
final class Sections {
    /** An instance's lines, from its header on; never empty. */
    record Section(String name, List<Line> lines) {}

    private Sections() {}

    /** Null unless the file has the labels of a collection. */
    static @Nullable Format recognise(List<Line> lines) {
        if (lines.stream().anyMatch(line -> line.is("Times"))) {
            return Format.TAILLARD;
        }
        return lines.stream().anyMatch(Sections::isTitle) ? Format.ORLIB : null;
    }

    static List<Section> of(Source source, List<Line> lines, @Nullable Format format) {
        if (format == Format.TAILLARD) {
            return taillard(source, lines);
        }
        return format == Format.ORLIB ? orLibrary(source, lines) : List.of(new Section(source.stem(), lines));
    }

    private static List<Section> orLibrary(Source source, List<Line> all) {
        List<Line> lines = all.stream()
                .filter(line -> !line.words().get(0).startsWith("+++"))
                .toList();
        int[] titles = IntStream.range(0, lines.size())
                .filter(i -> isTitle(lines.get(i)))
                .toArray();
        if (titles.length == 0) {
            throw source.error("no line reads \"instance NAME\"; expected one before each OR-Library instance.");
        }
        for (Line line : lines.subList(0, titles[0])) {
            if (line.words().size() > 1 && isNumeric(line)) {
                throw line.error("these numbers belong to no instance; expected \"instance NAME\" before them.");
            }
        }
        List<Section> sections = new ArrayList<>();
        for (int i = 0; i < titles.length; i++) {
            Line title = lines.get(titles[i]);
            List<Line> body = lines.subList(titles[i] + 1, i + 1 < titles.length ? titles[i + 1] : lines.size());
            sections.add(new Section(title.words().get(1), withoutCaption(body, title)));
        }
        return sections;
    }

    private static List<Section> taillard(Source source, List<Line> lines) {
        List<Integer> starts = new ArrayList<>(List.of(0));
        IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).is("Times"))
                .skip(1)
                .forEach(i -> starts.add(i < 2 || isNumeric(lines.get(i - 2)) ? i - 1 : i - 2));
        List<Section> sections = new ArrayList<>();
        for (int i = 0; i < starts.size(); i++) {
            List<Line> body = lines.subList(starts.get(i), i + 1 < starts.size() ? starts.get(i + 1) : lines.size());
            String name = source.stem() + (starts.size() == 1 ? "" : "-" + (i + 1));
            sections.add(new Section(name, withoutCaption(body, lines.get(starts.get(i)))));
        }
        return sections;
    }

    private static List<Line> withoutCaption(List<Line> body, Line start) {
        int caption = body.isEmpty() || isNumeric(body.get(0)) ? 0 : 1;
        if (body.size() == caption) {
            throw start.error("this instance is empty; expected the numbers of jobs and machines.");
        }
        return body.subList(caption, body.size());
    }

    private static boolean isTitle(Line line) {
        return line.words().size() == 2 && line.words().get(0).equalsIgnoreCase("instance");
    }

    private static boolean isNumeric(Line line) {
        return line.words().stream().allMatch(word -> Numbers.parse(word).isPresent());
    }
}
