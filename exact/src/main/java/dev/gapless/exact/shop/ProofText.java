package dev.gapless.exact.shop;

import dev.gapless.exact.learning.Derivation;
import dev.gapless.exact.learning.Literals;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Writes the {@code var}, {@code step} and {@code forget} lines of docs/proofs.md. */
final class ProofText implements Derivation.Reader {
    private final ProofEncoding encoding;
    private final Writer out;
    private final boolean unitIsOne;

    /** By view. */
    private final Map<Integer, Integer> numbers = new HashMap<>();

    /** By the number of a step that is still to be cited. */
    private final Map<Integer, Long> lines = new HashMap<>();

    private final StringBuilder text = new StringBuilder();
    private long written;

    /** So many lines have been written already. */
    ProofText(ProofEncoding encoding, Writer out, int written) {
        this.encoding = encoding;
        this.out = out;
        this.written = written;
        unitIsOne = encoding.shop.timeUnit().amount(1).toPlainString().equals("1");
    }

    @Override
    public void step(int number, long[] literals, long[] cited, int[] lastUse) throws IOException {
        text.setLength(0);
        text.append("step");
        for (long literal : literals) {
            append(literal);
        }
        text.append(cited.length > 0 ? " :" : "");
        for (long step : cited) {
            text.append(' ').append(lines.get((int) step));
        }
        line(text);
        if (lastUse[number] > 0) {
            lines.put(number, written);
        }
        text.setLength(0);
        for (long step : cited) {
            Long line = lastUse[(int) step] == number ? lines.remove((int) step) : null;
            if (line != null) {
                text.append(' ').append(line);
            }
        }
        if (!text.isEmpty() && literals.length > 0) {
            line(text.insert(0, "forget"));
        }
    }

    private void append(long literal) throws IOException {
        int view = Literals.view(literal) & ~1;
        ProofEncoding.Name name = encoding.name(view);
        if (!numbers.containsKey(view)) {
            numbers.put(view, numbers.size() + 1);
            StringBuilder declaration = new StringBuilder("var " + numbers.size() + " " + name.kind());
            for (Object argument : name.arguments()) {
                declaration.append(' ').append(argument instanceof String word ? quoted(word) : argument);
            }
            line(declaration);
        }
        boolean atLeast = view == Literals.view(literal);
        int ticks = atLeast ? Literals.value(literal) : -Literals.value(literal);
        text.append(' ').append(numbers.get(view)).append(atLeast ? ">=" : "<=");
        if (name.isTime() && !unitIsOne) {
            text.append(encoding.shop.timeUnit().amount(ticks).toPlainString());
        } else {
            text.append(ticks);
        }
    }

    private void line(CharSequence line) throws IOException {
        out.append(line).append('\n');
        written++;
    }

    private static String quoted(String name) {
        StringBuilder json = new StringBuilder("\"");
        name.chars().forEach(each -> {
            boolean plain = each >= ' ' && each != '"' && each != '\\' && !Character.isSurrogate((char) each);
            json.append(plain ? Character.toString(each) : String.format(Locale.ROOT, "\\u%04x", each));
        });
        return json.append('"').toString();
    }
}
