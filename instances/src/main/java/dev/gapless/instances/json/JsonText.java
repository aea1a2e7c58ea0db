package dev.gapless.instances.json;

import dev.gapless.instances.source.Characters;
import dev.gapless.instances.source.Source;

/** Prepares text for the parser in one pass that allocates nothing for ordinary JSON. */
final class JsonText {
    private static final int MOST_VALUES = 2_000_000;

    private JsonText() {}

    /** Makes digits and spaces plain outside quotes, and refuses a document with too many values. */
    static String plain(Source source) {
        String text = source.text();
        StringBuilder changed = null;
        boolean quoted = false;
        boolean escaped = false;
        int values = 0;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (quoted) {
                quoted = escaped || character != '"';
                escaped = !escaped && character == '\\';
                continue;
            }
            quoted = character == '"';
            if ((character == ',' || character == '[' || character == '{') && ++values > MOST_VALUES) {
                throw source.error("the JSON holds too many values; expected at most " + MOST_VALUES + ".");
            }
            if (Characters.plain(character) != character) {
                changed = changed == null ? new StringBuilder(text) : changed;
                changed.setCharAt(i, Characters.plain(character));
            }
        }
        return changed == null ? text : changed.toString();
    }
}
