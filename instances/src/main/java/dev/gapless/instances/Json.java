package dev.gapless.instances;

import dev.gapless.core.text.Decimals;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes nested maps, lists, strings, numbers, booleans and nulls as JSON that people can read too. */
public final class Json {
    private static final int MOST_MEMBERS_ON_A_LINE = 6;
    private static final int WIDEST_LIST = 100;

    private Json() {}

    /** Indented, with each small flat object or list on one line. There is no final line end. */
    public static String write(@Nullable Object value) {
        StringBuilder out = new StringBuilder();
        append(out, value, "");
        return out.toString();
    }

    /** All on one line. */
    public static String line(@Nullable Object value) {
        StringBuilder out = new StringBuilder();
        append(out, value, null);
        return out.toString();
    }

    /** The SHA-256 of a value's line, in hexadecimal. */
    public static String digest(Object value) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256")
                            .digest(line(value).getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("every Java platform has SHA-256.", impossible);
        }
    }

    /** A null indent keeps the value on one line. */
    private static void append(StringBuilder out, @Nullable Object value, @Nullable String indent) {
        if (value instanceof Map<?, ?> map) {
            boolean small = map.size() <= MOST_MEMBERS_ON_A_LINE && isFlat(map.values());
            appendAll(out, "{}", map.entrySet(), small ? null : indent);
        } else if (value instanceof Collection<?> list) {
            boolean small = indent == null || (isFlat(list) && line(list).length() <= WIDEST_LIST);
            appendAll(out, "[]", list, small ? null : indent);
        } else if (value instanceof Map.Entry<?, ?> member) {
            appendString(out, String.valueOf(member.getKey()));
            append(out.append(": "), member.getValue(), indent);
        } else if (value instanceof String text) {
            appendString(out, text);
        } else if (value instanceof Number number) {
            out.append(numberText(number));
        } else if (value == null || value instanceof Boolean) {
            out.append(value);
        } else {
            throw new IllegalArgumentException("JSON has no form for " + value.getClass() + ".");
        }
    }

    private static void appendAll(StringBuilder out, String brackets, Collection<?> parts, @Nullable String indent) {
        String inner = indent == null ? null : indent + "  ";
        String before = inner == null ? "" : "\n" + inner;
        String between = inner == null ? ", " : ",\n" + inner;
        out.append(brackets.charAt(0));
        for (Object part : parts) {
            append(out.append(before), part, inner);
            before = between;
        }
        if (indent != null) {
            out.append('\n').append(indent);
        }
        out.append(brackets.charAt(1));
    }

    private static boolean isFlat(Collection<?> values) {
        return values.stream().noneMatch(value -> value instanceof Map || value instanceof Collection);
    }

    private static String numberText(Number number) {
        if (number instanceof BigDecimal decimal) {
            return Decimals.text(decimal);
        }
        if (number instanceof Double || number instanceof Float) {
            // JSON has no infinity: an unlimited amount is written as an absent one.
            return Double.isFinite(number.doubleValue()) ? Decimals.text(new BigDecimal(number.toString())) : "null";
        }
        return number.toString();
    }

    private static void appendString(StringBuilder out, String text) {
        out.append('"');
        for (int point : text.codePoints().toArray()) {
            if (point == '"' || point == '\\') {
                out.append('\\').appendCodePoint(point);
            } else if (point == '\n') {
                out.append("\\n");
            } else if (Character.isISOControl(point) || Character.getType(point) == Character.SURROGATE) {
                out.append("\\u").append(HexFormat.of().toHexDigits((char) point));
            } else {
                out.appendCodePoint(point);
            }
        }
        out.append('"');
    }
}
