package dev.gapless.report.chart;

import dev.gapless.core.text.Decimals;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Builds markup that is valid both as an .svg file and inside HTML. Whatever it is given stays text. */
public final class Svg {
    /** XML has no way to write these. */
    private static final Pattern UNWRITABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n]]");

    private final StringWriter text = new StringWriter();
    private final XMLStreamWriter xml;

    private interface Step {
        void take() throws XMLStreamException;
    }

    Svg() {
        try {
            xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
        } catch (XMLStreamException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    public static String printable(String text) {
        return UNWRITABLE.matcher(text).replaceAll("?");
    }

    static String percent(double share) {
        return number(100 * share) + "%";
    }

    static String shortened(String name, int characters) {
        return name.codePointCount(0, name.length()) <= characters
                ? name
                : name.substring(0, name.offsetByCodePoints(0, characters - 1)) + "…";
    }

    Svg open(String element) {
        return taking(() -> xml.writeStartElement(element));
    }

    /** Adds an attribute to the element that was just opened. */
    Svg with(String name, Object value) {
        return taking(() ->
                xml.writeAttribute(name, value instanceof Double real ? number(real) : printable(value.toString())));
    }

    Svg content(String words) {
        return taking(() -> xml.writeCharacters(printable(words)));
    }

    Svg close() {
        return taking(xml::writeEndElement);
    }

    Svg words(String element, String content) {
        return open(element).content(content).close();
    }

    /** Closes whatever is open. */
    String markup() {
        taking(xml::writeEndDocument).taking(xml::flush);
        return text.toString();
    }

    static String number(double value) {
        return Decimals.text(BigDecimal.valueOf(Math.round(value * 10_000), 4));
    }

    private Svg taking(Step step) {
        try {
            step.take();
            return this;
        } catch (XMLStreamException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
