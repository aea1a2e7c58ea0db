package dev.gapless.instances.text;

import dev.gapless.instances.source.Place;
import dev.gapless.instances.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The words of a line that holds any, without its comment. */
record Line(String source, int number, List<String> words) {
    private static final Pattern SPACE = Pattern.compile("\\s+");

    static List<Line> allOf(Source source) {
        List<Line> lines = new ArrayList<>();
        int number = 0;
        for (String text : source.text().lines().toList()) {
            number++;
            int comment = text.indexOf('#');
            String content = (comment < 0 ? text : text.substring(0, comment)).strip();
            if (!content.isEmpty()) {
                lines.add(new Line(source.name(), number, List.of(SPACE.split(content))));
            }
        }
        return lines;
    }

    Place place() {
        return new Place(source, number, "");
    }

    Cursor cursor() {
        return new Cursor(this);
    }
}
