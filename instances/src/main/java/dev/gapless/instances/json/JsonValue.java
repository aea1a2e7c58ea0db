package dev.gapless.instances.json;

import dev.gapless.core.text.Spelling;
import dev.gapless.instances.source.Located;
import dev.gapless.instances.source.Numbers;
import dev.gapless.instances.source.Place;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A value of a JSON document that knows its line and path. Asking for the wrong type is an error at that place. */
public final class JsonValue implements Located {
    enum JsonType {
        OBJECT("an object"),
        LIST("a list"),
        STRING("text in quotes"),
        NUMBER("a number"),
        BOOLEAN("true or false"),
        NULL("null");

        private final String description;

        JsonType(String description) {
            this.description = description;
        }
    }

    private final Position position;
    private final JsonType type;
    private final String text;
    private final Map<String, JsonValue> members;
    private final List<JsonValue> items;

    JsonValue(Position position, JsonType type, String text, Map<String, JsonValue> members, List<JsonValue> items) {
        this.position = position;
        this.type = type;
        this.text = text;
        this.members = members;
        this.items = items;
    }

    @Override
    public Place place() {
        return position.place();
    }

    public boolean isObject() {
        return type == JsonType.OBJECT;
    }

    public boolean isList() {
        return type == JsonType.LIST;
    }

    boolean isNumber() {
        return type == JsonType.NUMBER;
    }

    public boolean bool() {
        require(JsonType.BOOLEAN);
        return Boolean.parseBoolean(text);
    }

    /** A whole number from 0. */
    int index(String what, int most) {
        require(JsonType.NUMBER);
        return check(() -> Numbers.whole(what, text, 0, most));
    }

    /** The value of a key, unless it is absent or null. */
    public Optional<JsonValue> stated(String key) {
        return find(key).filter(value -> !value.isNull());
    }

    /** Text or a number, as it was written. */
    public String word() {
        return type == JsonType.NUMBER ? text : string();
    }

    /** A whole number of any sign. */
    public long whole() {
        try {
            return number().longValueExact();
        } catch (ArithmeticException notWhole) {
            throw error("found " + Place.quote(text) + "; expected a whole number.");
        }
    }

    public boolean isNull() {
        return type == JsonType.NULL;
    }

    /** An object's members in file order. */
    public Map<String, JsonValue> members() {
        require(JsonType.OBJECT);
        return members;
    }

    public Optional<JsonValue> find(String key) {
        return Optional.ofNullable(members().get(key));
    }

    public JsonValue get(String key) {
        return find(key).orElseThrow(() -> error("the key \"" + key + "\" is missing; add it."));
    }

    public void allowOnly(List<String> keys) {
        members().forEach((key, value) -> {
            if (!keys.contains(key)) {
                throw value.error("unknown key " + Place.quote(key) + ". " + Spelling.advice(key, keys));
            }
        });
    }

    public List<JsonValue> items() {
        require(JsonType.LIST);
        return items;
    }

    public <T> List<T> list(Function<JsonValue, T> reader) {
        return items().stream().map(reader).toList();
    }

    /** An object's members in file order, each as the reader makes it. */
    public <T> Map<String, T> map(Function<JsonValue, T> reader) {
        Map<String, T> read = new LinkedHashMap<>();
        members().forEach((key, value) -> read.put(key, reader.apply(value)));
        return read;
    }

    /** The items of a list that must not be empty, or the value alone. */
    public List<JsonValue> oneOrMore() {
        if (isList() && items.isEmpty()) {
            throw error("the list is empty; expected at least one item.");
        }
        return isList() ? items : List.of(this);
    }

    /** Refuses a document of another kind, or of a later version. */
    public void requireFormat(String format) {
        String found = get("format").string();
        if (!found.equals(format)) {
            throw get("format")
                    .error("the format is " + Place.quote(found) + "; expected \"" + format
                            + "\". If a later Gapless wrote it, upgrade.");
        }
    }

    public String string() {
        require(JsonType.STRING);
        return text;
    }

    public BigDecimal number() {
        require(JsonType.NUMBER);
        return Numbers.parse(text)
                .orElseThrow(() ->
                        error("the number " + Place.quote(text) + " is out of range; expected one of ordinary size."));
    }

    /** A number that passes one of the checks in {@link Decimals}. */
    public BigDecimal number(String what, BiFunction<String, BigDecimal, BigDecimal> rule) {
        BigDecimal value = number();
        return check(() -> rule.apply(what, value));
    }

    /** A whole number from 1. */
    public int count(String what) {
        require(JsonType.NUMBER);
        return check(() -> Numbers.whole(what, text, 1, Integer.MAX_VALUE));
    }

    private void require(JsonType wanted) {
        if (type != wanted) {
            String found = switch (type) {
                case OBJECT, LIST -> type.description;
                case STRING -> "the text " + Place.quote(text);
                case NUMBER, BOOLEAN, NULL -> text;
            };
            throw error("found " + found + "; expected " + wanted.description + ".");
        }
    }
}
