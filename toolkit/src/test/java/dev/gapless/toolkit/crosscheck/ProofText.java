package dev.gapless.toolkit.crosscheck;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A proof's lines, and copies with one thing altered. */
record ProofText(List<String> lines) {
    private static final int HASH = 1;
    private static final int UNIT = 2;
    private static final int CLAIM = 3;
    private static final Pattern NUMBER = Pattern.compile("(?<= )\\d+(?= |$)");
    private static final Pattern VALUE = Pattern.compile("(?<==)\\S+");
    private static final Pattern VARIABLE = Pattern.compile("\\d+(?=[<>])");
    private static final Pattern SENSE = Pattern.compile("[<>]");
    private static final Pattern LITERAL = Pattern.compile(" \\d+[<>]=\\S+");
    private static final Pattern NAME = Pattern.compile("\"[^\"]*\"");
    private static final Pattern KIND = Pattern.compile("(?<=\\d )[a-z-]+");
    private static final List<String> KINDS =
            List.of(("route on start end up done before next first setup holds clear work late "
                            + "makespan max-workload tardiness tardy earliness max-tardiness timely")
                    .split(" "));
    private static final List<String> EXTREMES =
            List.of("0", "-1", "2147483647", "4294967297", "9223372036854775807", "-9223372036854775808");
    private static final List<String> UNIT_FACTORS = List.of("2", "3", "10", "0.5", "0.1", "0", "-1");

    long steps() {
        return lines.stream().filter(line -> line.startsWith("step")).count();
    }

    boolean hasStepAt(long line) {
        return line >= 1 && line < lines.size() && lines.get((int) line - 1).startsWith("step");
    }

    ProofText labelled(String hash) {
        return with(HASH, "instance-hash " + hash);
    }

    /** Null claims that there is no schedule. A bound of 0 has no contradiction, so one is added. */
    ProofText claiming(@Nullable BigDecimal bound) {
        List<String> changed = new ArrayList<>(lines);
        changed.set(CLAIM, bound == null ? "infeasible" : "bound " + bound.toPlainString());
        if (steps() == 0) {
            changed.add("step");
        }
        return new ProofText(changed);
    }

    /** Without the line of this number. The other steps still cite what they did. */
    ProofText without(int dropped) {
        List<String> kept = new ArrayList<>(lines);
        kept.remove(dropped - 1);
        kept.replaceAll(
                line -> line.startsWith("step") || line.startsWith("forget") ? renumbered(line, dropped) : line);
        return new ProofText(kept);
    }

    private static String renumbered(String line, int dropped) {
        return NUMBER.matcher(line)
                .replaceAll(cited -> {
                    long number = Long.parseLong(cited.group());
                    return number == dropped ? "?" : String.valueOf(number > dropped ? number - 1 : number);
                })
                .replace(" ?", "")
                .replaceFirst(" :$", "");
    }

    ProofText altered(Random random) {
        BigDecimal unit = new BigDecimal(lines.get(UNIT).substring("unit ".length()));
        int step = anyLine("step", random);
        int declaration = anyLine("var", random);
        return switch (random.nextInt(12)) {
            case 0 -> step > CLAIM ? without(step + 1) : this;
            case 1, 2 ->
                replacing(
                        step,
                        VALUE,
                        random,
                        old -> new BigDecimal(old)
                                .add(unit.multiply(BigDecimal.valueOf(random.nextInt(5) - 2)))
                                .toPlainString());
            case 3 -> replacing(step, VALUE, random, old -> any(EXTREMES, random));
            case 4 -> replacing(step, NUMBER, random, old -> String.valueOf(random.nextInt(lines.size() + 2)));
            case 5 ->
                replacing(step, VARIABLE, random, old -> String.valueOf(random.nextInt(Integer.parseInt(old) + 3)));
            case 6 -> replacing(step, SENSE, random, old -> old.equals("<") ? ">" : "<");
            case 7 -> replacing(step, LITERAL, random, old -> "");
            case 8 -> replacing(declaration, KIND, random, old -> any(KINDS, random));
            case 9 ->
                replacing(
                        declaration,
                        NAME,
                        random,
                        old -> any(matches(NAME, String.join(" ", lines)), random)
                                .group());
            case 10 -> replacing(declaration, NUMBER, random, old -> String.valueOf(random.nextInt(4)));
            default ->
                with(
                        UNIT,
                        "unit "
                                + unit.multiply(new BigDecimal(any(UNIT_FACTORS, random)))
                                        .stripTrailingZeros()
                                        .toPlainString());
        };
    }

    /** The index of a line that begins so, or 0 if there is none. */
    private int anyLine(String word, Random random) {
        List<Integer> found = IntStream.range(0, lines.size())
                .filter(index -> lines.get(index).startsWith(word))
                .boxed()
                .toList();
        return found.isEmpty() ? 0 : any(found, random);
    }

    private ProofText replacing(int index, Pattern part, Random random, UnaryOperator<String> change) {
        String line = lines.get(index);
        List<MatchResult> found = matches(part, line);
        if (found.isEmpty()) {
            return this;
        }
        MatchResult chosen = any(found, random);
        return with(
                index, line.substring(0, chosen.start()) + change.apply(chosen.group()) + line.substring(chosen.end()));
    }

    private ProofText with(int index, String line) {
        List<String> changed = new ArrayList<>(lines);
        changed.set(index, line);
        return new ProofText(changed);
    }

    private static List<MatchResult> matches(Pattern part, String text) {
        return part.matcher(text).results().toList();
    }

    static <T> T any(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    @Override
    public String toString() {
        return String.join("\n", lines) + "\n";
    }
}
