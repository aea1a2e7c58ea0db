package dev.gapless.instances.text;

import dev.gapless.core.Criterion;
import dev.gapless.core.ShopInstance;
import dev.gapless.core.ShopObjective;
import dev.gapless.core.text.Decimals;
import dev.gapless.core.text.Names;
import dev.gapless.instances.source.Characters;
import dev.gapless.instances.source.Numbers;
import dev.gapless.instances.source.Request;
import dev.gapless.instances.source.Source;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads OR-Library's weighted tardiness files: no header, and for each instance durations, weights, then due dates. */
public final class TardinessFile {
    private static final int PUBLISHED_INSTANCES = 125;
    private static final int LISTS = 3;
    private static final Pattern NAME = Pattern.compile("(?i)wt[-_]?0*([1-9]\\d{0,5})(?!\\d)");

    private TardinessFile() {}

    /** Whether the text is all whole numbers without a classic header, and its name or their count fits the format. */
    public static boolean recognises(Source source) {
        boolean digits = source.text()
                .chars()
                .map(character -> Characters.plain((char) character))
                .allMatch(character -> character <= ' ' || character == '-' || (character >= '0' && character <= '9'));
        return digits
                && !TextInstances.recognises(source)
                && (jobsInName(source).isPresent() || count(Line.allOf(source)) % (LISTS * PUBLISHED_INSTANCES) == 0);
    }

    public static ShopInstance read(Source source, Request request) {
        List<Line> lines = Line.allOf(source);
        int numbers = count(lines);
        int size = jobCount(source, numbers);
        List<String> names = IntStream.rangeClosed(1, numbers / (LISTS * size))
                .mapToObj(position -> String.format(Locale.ROOT, "%s-%03d", source.stem(), position))
                .toList();
        int chosen = request.choose(names, source.place());
        List<BigDecimal> values = values(lines, size, chosen);
        List<ShopInstance.Job> jobs = new ArrayList<>();
        for (int job = 0; job < size; job++) {
            ShopInstance.Operation only =
                    new ShopInstance.Operation(List.of(new ShopInstance.Option(Names.machine(0), values.get(job))));
            jobs.add(new ShopInstance.Job(
                    Names.job(job),
                    values.get(2 * size + job),
                    values.get(size + job),
                    List.of(new ShopInstance.Route(List.of(only)))));
        }
        request.notes()
                .accept("read as weighted tardiness on one machine: instance " + (chosen + 1) + " of " + names.size()
                        + ", with " + size + " jobs.");
        ShopInstance shop = new ShopInstance(names.get(chosen), ShopObjective.of(Criterion.TARDINESS), jobs);
        return source.check(() -> request.overrides().apply(shop, shop.objective()));
    }

    private static int count(List<Line> lines) {
        return lines.stream().mapToInt(line -> line.words().size()).sum();
    }

    private static OptionalInt jobsInName(Source source) {
        Matcher name = NAME.matcher(source.stem());
        return name.lookingAt() ? OptionalInt.of(Integer.parseInt(name.group(1))) : OptionalInt.empty();
    }

    /** The name and the count of numbers must not disagree, since any other size would read as a valid instance too. */
    private static int jobCount(Source source, int numbers) {
        int perJob = LISTS * PUBLISHED_INSTANCES;
        // 125 instances of one job are far less likely than one of 125 jobs.
        boolean published = numbers % perJob == 0 && numbers > perJob;
        OptionalInt named = jobsInName(source);
        if (named.isEmpty()) {
            if (!published) {
                throw source.error("the file's " + numbers + " numbers do not tell how many jobs an instance has."
                        + " Put that in the file's name, as in wt40.txt.");
            }
            return numbers / perJob;
        }
        int jobs = named.getAsInt();
        if (published && numbers / perJob != jobs && numbers != LISTS * jobs) {
            throw source.error("the name says " + jobs + " jobs, but the file's " + numbers + " numbers make "
                    + PUBLISHED_INSTANCES + " instances of " + numbers / perJob + ". Correct the name; or, if it is"
                    + " right, put the wanted instance in a file of its own.");
        }
        if (numbers == 0 || numbers % (LISTS * jobs) != 0) {
            throw source.error("the file has " + numbers + " numbers; expected a multiple of " + LISTS * jobs
                    + ", for the durations, weights and due dates of the " + jobs + " jobs that its name gives."
                    + " Check that it is complete.");
        }
        return jobs;
    }

    /** The chosen instance's numbers. The others are checked too, since a stray word would shift all that follow it. */
    private static List<BigDecimal> values(List<Line> lines, int size, int chosen) {
        List<BigDecimal> values = new ArrayList<>();
        int position = 0;
        for (Line line : lines) {
            for (String word : line.words()) {
                int list = position / size % LISTS;
                BigDecimal value = line.check(() -> value(word, list));
                if (position++ / (LISTS * size) == chosen) {
                    values.add(value);
                }
            }
        }
        return values;
    }

    private static BigDecimal value(String word, int list) {
        String what = List.of("a duration", "a weight", "a due date").get(list);
        BigDecimal value = Numbers.decimal(what, word);
        return list == LISTS - 1 ? Decimals.any(what, value) : Decimals.nonNegative(what, value);
    }
}
