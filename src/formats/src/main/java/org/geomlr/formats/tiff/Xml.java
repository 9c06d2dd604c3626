package org.geomlr.formats.tiff;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.geomlr.formats.bytes.Faults;

/** An element of one of GDAL's small XML documents. */
record Xml(String name, Map<String, String> attributes, StringBuilder content, List<Xml> children) {
    static final Xml EMPTY = new Xml("", Map.of(), new StringBuilder(), List.of());

    private static final int MAX_ELEMENTS = 500_000;

    /** The root of a document. No DTD is read, and so no entity is expanded or fetched. */
    static Xml parse(String fileName, String text) {
        if (text.isBlank()) {
            return EMPTY;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            if (text.contains("<!DOCTYPE")) {
                throw new XMLStreamException("it has a document type");
            }
            return read(factory.createXMLStreamReader(
                    new StringReader(printable(text).strip())));
        } catch (XMLStreamException e) {
            throw Faults.damaged(
                    fileName,
                    "its XML metadata cannot be read ("
                            + String.valueOf(e.getMessage()).replace('\n', ' ') + ")");
        }
    }

    private static Xml read(XMLStreamReader reader) throws XMLStreamException {
        Deque<Xml> open = new ArrayDeque<>();
        for (int elements = 0; elements < MAX_ELEMENTS; ) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                open.push(start(reader));
                elements++;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                Xml element = open.pop();
                if (open.isEmpty()) {
                    return element;
                }
                open.element().children().add(element);
            } else if (reader.isCharacters() && !open.isEmpty()) {
                open.element().content().append(reader.getText());
            }
        }
        throw new XMLStreamException("it has more than " + MAX_ELEMENTS + " elements");
    }

    private static Xml start(XMLStreamReader reader) {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
        return new Xml(reader.getLocalName(), Map.copyOf(attributes), new StringBuilder(0), new ArrayList<>());
    }

    static String escape(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    static String unescape(String text) {
        return text.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&apos;", "'")
                .replace("&amp;", "&");
    }

    /** XML cannot hold control characters. */
    private static String printable(String text) {
        return text.replaceAll("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff]", " ");
    }

    String text() {
        return content.toString().strip();
    }

    /** Empty if it is absent. */
    String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    /** An attribute that is a small whole number, or else -1. */
    int index(String key) {
        return attribute(key).matches("\\d{1,9}") ? Integer.parseInt(attribute(key)) : -1;
    }

    List<Xml> all(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    /** {@link #EMPTY} if there is none. */
    Xml first(String childName) {
        return all(childName).stream().findFirst().orElse(EMPTY);
    }
}
