package org.geomlr.formats.xml;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.geomlr.engine.InputException;
import org.geomlr.engine.message.Notice;
import org.geomlr.formats.bytes.ByteSource;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.layers.LayerLimits;
import org.geomlr.formats.text.Encodings;
import org.geomlr.formats.text.TextFiles;
import org.geomlr.geo.text.Words;
import org.jspecify.annotations.Nullable;

/** Walks through an XML document of any size, holding one element at a time. Prefixes are dropped, and no entity is expanded. */
public final class XmlStream {
    private static final int MAX_DEPTH = 128;

    /** Of an element that is held, counting each element within it as {@link #ELEMENT_COST}. */
    private static final int MAX_CHARACTERS = 16_000_000;

    private static final int ELEMENT_COST = 64;
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*encoding=[\"'](?!(?i:utf))([\\w-]+)");

    /** Told of each element. It may take the element whole, and then hears nothing more of it. */
    public interface Visitor {
        void start(String name, XmlStream stream) throws XMLStreamException;

        default void end(String name) {}
    }

    private final XMLStreamReader reader;
    private final String file;
    private int depth;
    private long held;

    private XmlStream(XMLStreamReader reader, String file) {
        this.reader = reader;
        this.file = file;
    }

    /** @param encoding of text that has no byte-order mark; it overrides the document's own word */
    public static void walk(Location file, @Nullable Charset encoding, Consumer<Notice> notices, Visitor visitor)
            throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try (ByteSource bytes = file.open()) {
            TextFiles.requireAtMost(file.name(), bytes.size(), LayerLimits.MAX_BYTES);
            Matcher declared = DECLARED.matcher(new String(
                    bytes.read(0, (int) Math.min(bytes.size(), 200)), StandardCharsets.ISO_8859_1));
            Charset charset = encoding == null && declared.lookingAt()
                    ? Encodings.find(declared.group(1)).orElse(null)
                    : encoding;
            try (BufferedReader text =
                    TextFiles.open(file.name(), () -> bytes.stream(0, bytes.size()), charset, notices)) {
                do {
                    text.mark(1);
                } while (Character.isWhitespace(text.read()));
                text.reset();
                new XmlStream(factory.createXMLStreamReader(text), file.name()).walk(visitor);
            }
        } catch (XMLStreamException e) {
            if (e.getNestedException() instanceof IOException cause) {
                throw cause;
            }
            String line =
                    e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNumber();
            String reason = String.valueOf(e.getMessage())
                    .replaceFirst("(?s).*Message: ", "")
                    .replaceFirst("\\.?\\s*$", "");
            throw new InputException(
                    file.name() + " is not valid XML" + line + ": " + reason
                            + ". If it was cut short, copy it again; else export it again.",
                    e);
        }
    }

    private void walk(Visitor visitor) throws XMLStreamException {
        while (reader.hasNext()) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                visitor.start(local(reader.getLocalName()), this);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                visitor.end(local(reader.getLocalName()));
            }
        }
    }

    /** How many elements are open, the current one among them. */
    public int depth() {
        return depth;
    }

    /** Takes the element that has just started, with all that it holds. */
    public Xml element() throws XMLStreamException {
        held = 0;
        return subtree();
    }

    private Xml subtree() throws XMLStreamException {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(local(reader.getAttributeLocalName(i)), reader.getAttributeValue(i));
        }
        Xml element = new Xml(local(reader.getLocalName()), attributes, new StringBuilder(0), new ArrayList<>(0));
        hold(ELEMENT_COST);
        for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                element.children().add(subtree());
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                hold(reader.getTextLength());
                element.content().append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
            }
        }
        return element;
    }

    private void hold(int characters) {
        held += characters;
        if (held > MAX_CHARACTERS) {
            throw new InputException(file + " has a feature or row of more than " + Words.number(MAX_CHARACTERS)
                    + " characters near line " + reader.getLocation().getLineNumber()
                    + ". Simplify it, or export the layer as a GeoPackage.");
        }
    }

    private int next() throws XMLStreamException {
        int event = reader.next();
        if (event == XMLStreamConstants.DTD) {
            throw new InputException(
                    file
                            + " has a document type (DOCTYPE), and geomlr expands no XML entities. Remove it, or export the file again.");
        }
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (depth > MAX_DEPTH) {
            throw new InputException(file + " is nested more than " + MAX_DEPTH + " deep. Export it again.");
        }
        return event;
    }

    private static String local(String name) {
        return name.substring(name.indexOf(':') + 1);
    }
}
