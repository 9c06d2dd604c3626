package org.geomlr.formats.xml;

import java.io.IOException;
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
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.raster.HeaderNumbers;

/** An element of a small XML document, such as metadata. */
public record Xml(String name, Map<String, String> attributes, StringBuilder content, List<Xml> children) {
    public static final Xml EMPTY = new Xml("", Map.of(), new StringBuilder(), List.of());

    private static final int MAX_ELEMENTS = 500_000;

    /** The root of a document. No DTD is read, and so no entity is expanded or fetched. */
    public static Xml parse(String fileName, String text) {
        if (text.isBlank()) {
            return EMPTY;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            if (text.contains("<!DOCTYPE")) {
                throw new XMLStreamException("it has a document type, and geomlr expands no entities");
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

    public static Xml read(Location file) throws IOException {
        return parse(file.name(), file.text());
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

    public static String escape(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** XML cannot hold control characters. */
    private static String printable(String text) {
        return text.replaceAll("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff]", " ");
    }

    public String text() {
        return content.toString().strip();
    }

    /** Empty if it is absent. */
    public String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    /** An attribute that is a small whole number, or else -1. */
    public int index(String key) {
        return attribute(key).matches("\\d{1,9}") ? Integer.parseInt(attribute(key)) : -1;
    }

    public List<Xml> all(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    /** The number in a child, or the fallback if there is none. The named file is damaged if it is no number. */
    public double number(String fileName, String childName, double fallback) {
        String text = first(childName).text();
        return text.isEmpty() ? fallback : HeaderNumbers.require(fileName, childName, text);
    }

    /** The elements of a name at any depth, in the document's order, whatever prefix they have. */
    public List<Xml> descendants(String localName) {
        List<Xml> found = new ArrayList<>();
        String prefixed = ":" + localName;
        Deque<Xml> left = new ArrayDeque<>(children);
        while (!left.isEmpty()) {
            Xml element = left.pop();
            if (element.name.equals(localName) || element.name.endsWith(prefixed)) {
                found.add(element);
            }
            for (int i = element.children.size() - 1; i >= 0; i--) {
                left.push(element.children.get(i));
            }
        }
        return found;
    }

    /** The first of the {@link #descendants}, or {@link #EMPTY}. */
    public Xml descendant(String localName) {
        return descendants(localName).stream().findFirst().orElse(EMPTY);
    }

    /** {@link #EMPTY} if there is none. */
    public Xml first(String childName) {
        return all(childName).stream().findFirst().orElse(EMPTY);
    }
}
