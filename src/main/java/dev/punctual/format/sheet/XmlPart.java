package dev.punctual.format.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams the elements of one XML file in a workbook. DTDs and external entities are not read. */
final class XmlPart implements AutoCloseable {
    private static final XMLInputFactory FACTORY = factory();

    private final InputStream stream;
    private final XMLStreamReader reader;

    XmlPart(InputStream stream) throws XMLStreamException {
        this.stream = stream;
        reader = FACTORY.createXMLStreamReader(stream);
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory;
    }

    /** Moves to the start of the next element, at any depth. Returns false at the end of the file. */
    boolean next() throws XMLStreamException {
        return nextWithin("");
    }

    /** Moves to the start of the next element, at any depth. Returns false at the end of the named element. */
    boolean nextWithin(String parent) throws XMLStreamException {
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT && name().equals(parent)) {
                return false;
            }
        }
        return false;
    }

    String name() {
        return reader.getLocalName();
    }

    /** Returns an attribute in any namespace, or an empty string if the element lacks it. */
    String attribute(String name) {
        for (int index = 0; index < reader.getAttributeCount(); index++) {
            if (reader.getAttributeLocalName(index).equals(name)) {
                return Objects.toString(reader.getAttributeValue(index), "");
            }
        }
        return "";
    }

    /** Reads the text of the current element, and moves to its end. */
    String text() throws XMLStreamException {
        return reader.getElementText();
    }

    /** Moves to the end of the current element. */
    void skip() throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            int event = reader.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        }
    }

    @Override
    public void close() throws IOException, XMLStreamException {
        try (stream) {
            reader.close();
        }
    }
}
