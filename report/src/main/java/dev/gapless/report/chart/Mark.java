package dev.gapless.report.chart;

/** What the chart of a general shop can show besides its bars, in the order of its legend. */
enum Mark {
    SETUP("setup", "#3d4650", "M-9-4h18v8h-18z"),
    DOWN("machine down", "#d3d8de", "M-9-7h18v14h-18z"),
    PAUSE("paused", "#56b4e9", "M-9-7h4v5h10v-5h4v14h-4v-5h-10v5h-4z"),
    LATE("work after the due date", "url(#late)", "M-9-7h18v14h-18z"),
    RELEASE("release", "#fff", "M0-5l8 5l-8 5z"),
    DUE("due date", Palette.INK, "M-5-5h10l-5 9z"),
    DEADLINE("deadline", "#d55e00", "M-6-6h7v12h-7v-3h4v-6h-4z"),
    FIXED_START("fixed start", "#fff", "M0-5l5 5l-5 5l-5-5z"),
    AFTER("a job starts as its predecessor ends", Palette.INK, "M0-7V7"),
    USE("resource in use", "#9cc3dd", "M-9 0h18v7h-18z"),
    FULL("resource at capacity", "#0072b2", "M-9-7h18v14h-18z");

    final String words;
    final String fill;
    /** A path around the origin. */
    private final String shape;

    Mark(String words, String fill, String shape) {
        this.words = words;
        this.fill = fill;
        this.shape = shape;
    }

    void draw(Svg svg, Object x, double y, String colour) {
        boolean outlined = compareTo(LATE) >= 0 && compareTo(AFTER) <= 0;
        svg.open("svg").with("x", x).with("y", y).with("overflow", "visible");
        svg.open("path")
                .with("d", shape)
                .with("fill", colour)
                .with("stroke", outlined ? Palette.INK : "none")
                .close()
                .close();
    }
}
