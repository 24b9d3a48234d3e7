package org.cirstaff.io.internal.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;

/**
 * A walk down one XML part of a workbook, starting on its root. Names are compared without their namespace, which is
 * all that sets Strict Open XML apart.
 */
final class XmlPart implements Closeable {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final InputStream in;
    private final XMLStreamReader xml;
    private int depth;

    XmlPart(InputStream in) throws XMLStreamException {
        this.in = in;
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Lazy parsing would report damage in unchecked exceptions.
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        xml = factory.createXMLStreamReader(in);
        while (depth == 0) {
            step();
        }
    }

    /** That of the current element; the root's is 1. */
    int depth() {
        return depth;
    }

    /** Moves to the next child of the open element at this depth; false when that element ends. */
    boolean nextChild(int parent) throws XMLStreamException {
        while (nextBelow(parent)) {
            if (depth == parent + 1) {
                return true;
            }
        }
        return false;
    }

    /** As {@link #nextChild}, for descendants at any depth. */
    boolean nextBelow(int parent) throws XMLStreamException {
        while (depth >= parent) {
            if (step() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    private int step() throws XMLStreamException {
        int event = xml.next();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        return event;
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    @Nullable
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return null;
    }

    String attribute(String name, String otherwise) {
        String value = attribute(name);
        return value == null ? otherwise : value;
    }

    int integer(String name, int otherwise) {
        String value = attribute(name);
        return value == null || value.isBlank() ? otherwise : Integer.parseInt(value.strip());
    }

    boolean flag(String name) {
        return isTrue(attribute(name, ""));
    }

    static boolean isTrue(String value) {
        return value.equals("1") || value.equalsIgnoreCase("true");
    }

    /** The text of an element that has no children. */
    String text() throws XMLStreamException {
        depth--;
        return xml.getElementText();
    }

    /** A string, plain or in formatted runs, without the phonetic guides that East Asian text may carry. */
    String richText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        for (int string = depth; nextBelow(string); ) {
            phonetic = depth == string + 1 ? is("rPh") : phonetic;
            if (is("t") && !phonetic) {
                text.append(unescape(text()));
            }
        }
        return text.toString();
    }

    /** Decodes {@code _x000D_} and the like (ST_Xstring). One pass leaves {@code _x005F_x000D_} as {@code _x000D_}. */
    static String unescape(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
