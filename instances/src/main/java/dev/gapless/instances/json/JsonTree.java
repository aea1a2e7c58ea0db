package dev.gapless.instances.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.gapless.instances.json.JsonValue.JsonType;
import dev.gapless.instances.source.Place;
import dev.gapless.instances.source.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds {@link JsonValue}s from Jackson's tokens. Jackson's own tree loads slowly and forgets line numbers. */
public final class JsonTree {
    private static final int DEEPEST = 64;

    private final String source;
    private final JsonParser parser;

    private JsonTree(String source, JsonParser parser) {
        this.source = source;
        this.parser = parser;
    }

    public static JsonValue parse(Source source) {
        try (JsonParser parser = new JsonFactory().createParser(JsonText.plain(source))) {
            return new JsonTree(source.name(), parser).document();
        } catch (JsonProcessingException malformed) {
            JsonLocation location = malformed.getLocation();
            throw new Place(source.name(), location == null ? 0 : location.getLineNr(), "")
                    .error("not valid JSON: " + describe(malformed));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Jackson's complaint, without its advice to programmers. */
    private static String describe(JsonProcessingException malformed) {
        String message = malformed.getOriginalMessage();
        if (malformed instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
            return "the file ends too early; expected a closing quote or bracket.";
        }
        return message.replaceFirst("(?s)(: enable `| \\(not recognized| \\(for \\w+ starting| \\(consider).*", "")
                        .replaceFirst(", from `[^`]*`", "")
                + ".";
    }

    private JsonValue document() throws IOException {
        if (parser.nextToken() == null) {
            throw here().error("the file is empty; check that it was saved.");
        }
        JsonValue root = value(new Position(source, line(), null, null, 0), 0);
        if (parser.nextToken() != null) {
            throw here().error("more follows the JSON document; expected the end of the file.");
        }
        return root;
    }

    private JsonValue value(Position place, int depth) throws IOException {
        if (depth > DEEPEST) {
            throw here().error("the JSON is nested too deeply; expected at most " + DEEPEST + " levels.");
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> new JsonValue(place, JsonType.OBJECT, "", members(place, depth), List.of());
            case START_ARRAY -> new JsonValue(place, JsonType.LIST, "", Map.of(), items(place, depth));
            case VALUE_STRING -> scalar(place, JsonType.STRING);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> scalar(place, JsonType.NUMBER);
            case VALUE_TRUE, VALUE_FALSE -> scalar(place, JsonType.BOOLEAN);
            default -> scalar(place, JsonType.NULL);
        };
    }

    private JsonValue scalar(Position place, JsonType type) throws IOException {
        return new JsonValue(place, type, parser.getText(), Map.of(), List.of());
    }

    private Map<String, JsonValue> members(Position parent, int depth) throws IOException {
        Map<String, JsonValue> members = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            parser.nextToken();
            JsonValue member = value(new Position(source, line(), parent, key, 0), depth + 1);
            if (members.put(key, member) != null) {
                throw member.error("the key " + Place.quote(key) + " appears twice; expected it once.");
            }
        }
        // Most objects are operations with one machine, and a whole hash table for each is wasteful.
        return members.size() < 2 ? Map.copyOf(members) : Collections.unmodifiableMap(members);
    }

    private List<JsonValue> items(Position parent, int depth) throws IOException {
        List<JsonValue> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(new Position(source, line(), parent, null, items.size()), depth + 1));
        }
        return List.copyOf(items);
    }

    private Place here() {
        return new Place(source, line(), "");
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }
}
