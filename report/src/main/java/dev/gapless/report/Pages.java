package dev.gapless.report;

import com.github.mustachejava.DefaultMustacheFactory;
import dev.gapless.core.Instance;
import dev.gapless.core.Provenance;
import dev.gapless.core.Schedule;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.proof.Evidence;
import dev.gapless.core.text.Decimals;
import dev.gapless.report.chart.Gantt;
import dev.gapless.report.chart.ScheduleFacts;
import dev.gapless.report.chart.Svg;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Fills the HTML templates. A page holds its own style and script, and its policy lets nothing else load or run. */
final class Pages {
    private Pages() {}

    static String render(String template, String title, Map<String, Object> model) {
        DefaultMustacheFactory factory = new DefaultMustacheFactory("dev/gapless/report") {
            @Override
            public void encode(String value, Writer out) {
                super.encode(Svg.printable(value), out);
            }
        };
        String script = resource("page.js");
        Map<String, Object> frame = Map.of(
                "title",
                title,
                "style",
                resource("page.css"),
                "script",
                script,
                "scriptHash",
                hash(script),
                "definitions",
                Gantt.definitions());
        StringWriter page = new StringWriter();
        factory.compile(template + ".html").execute(page, new Object[] {frame, model});
        return page.toString();
    }

    /** A schedule with its controls. */
    static Map<String, Object> gantt(Instance instance, Schedule schedule, boolean bothViews) {
        ScheduleFacts facts = new ScheduleFacts(instance, schedule);
        List<Map<String, Object>> views = new ArrayList<>();
        for (boolean byJob : bothViews ? List.of(false, true) : List.of(false)) {
            Gantt gantt = new Gantt(facts, byJob);
            views.add(Map.of(
                    "name",
                    byJob ? "job" : "machine",
                    "shown",
                    byJob == (bothViews && facts.readsBestByJob()),
                    "labels",
                    gantt.labels(),
                    "bars",
                    gantt.bars(),
                    "legend",
                    gantt.legend()));
        }
        List<Map<String, Object>> jobs = instance instanceof ShopInstance shop && facts.isGeneralShop() && bothViews
                ? List.of(JobTable.of(shop, facts).model())
                : List.of();
        return Map.of(
                "views",
                views,
                "jobs",
                jobs,
                "critical",
                facts.criticalMeaning(),
                "key",
                new Gantt(facts, false).key());
    }

    static Map<String, String> fact(String name, Object value) {
        return Map.of("name", name, "value", value.toString());
    }

    /** What is needed to repeat a run, in a line. */
    static String provenance(Provenance run) {
        return "Seed " + run.seed() + ", " + run.threads() + (run.threads() == 1 ? " thread" : " threads")
                + ", time limit " + Decimals.text(BigDecimal.valueOf(run.timeLimit())) + " s"
                + (run.iterations() == null ? "" : ", " + run.iterations() + " iterations") + ". "
                + (run.parameters().isEmpty() ? "" : "Parameters: " + pairs(run.parameters()) + ". ")
                + madeWith(run.versions());
    }

    static String madeWith(Map<String, String> versions) {
        return "Made with " + pairs(versions) + ".";
    }

    static String seconds(double seconds) {
        return String.format(Locale.ROOT, "%.2f s", seconds);
    }

    private static String pairs(Map<String, String> values) {
        return values.entrySet().stream()
                .map(each -> each.getKey() + " " + each.getValue())
                .collect(Collectors.joining(", "));
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Pages.class.getResourceAsStream(name), name)) {
            // A browser hashes the script after it has unified the line ends.
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static String hash(String script) {
        try {
            return Base64.getEncoder()
                    .encodeToString(
                            MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java platform has SHA-256", impossible);
        }
    }

    static String evidence(Evidence evidence) {
        return evidence.label().replace('-', ' ');
    }
}
