package dev.gapless.report.chart;

import java.util.Set;

/** A sample of each mark in a chart with its meaning, in as many lines as it takes. */
record Legend(Set<Mark> marks) {
    private static final int LINE = 20;
    private static final int SAMPLE = 26;
    private static final double CHARACTER = 6.6;
    private static final int GAP = 20;

    /** The most that it can need. */
    static final int HEIGHT = 2 * LINE;

    Svg draw(Svg svg) {
        double x = 0;
        double y = LINE / 2.0;
        svg.with("class", "legend").with("font-size", 12).with("overflow", "visible");
        for (Mark mark : marks) {
            double width = SAMPLE + CHARACTER * mark.words.length() + GAP;
            if (x + width > GanttLayout.WIDTH) {
                x = 0;
                y += LINE;
            }
            mark.draw(svg, x + 11, y, mark.fill);
            svg.open("text")
                    .with("x", x + SAMPLE)
                    .with("y", y + 4)
                    .content(mark.words)
                    .close();
            x += width;
        }
        return svg;
    }
}
