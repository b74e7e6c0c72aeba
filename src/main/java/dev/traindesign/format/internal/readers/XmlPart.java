package dev.traindesign.format.internal.readers;

import dev.traindesign.format.internal.text.SizeGuard;
import dev.traindesign.model.Ids;
import dev.traindesign.model.Place;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.XmlStreamReader;
import org.jspecify.annotations.Nullable;

/** Walks the elements of one XML part of a workbook, in bounded memory and without DTDs or entities. */
final class XmlPart implements AutoCloseable {
    private static final int DEEPEST = 64;
    private static final int MOST_NAMES = 5000;
    private static final int LONGEST_TOKEN = 1 << 20;

    private final Reader source;
    private final XMLStreamReader xml;

    /** The parser keeps every name that it meets. */
    private final Set<String> names = new HashSet<>();

    private int depth;
    private long charactersSinceEvent;

    XmlPart(InputStream in) throws IOException, XMLStreamException {
        source = new FilterReader(XmlStreamReader.builder().setInputStream(in).get()) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                charactersSinceEvent += count;
                checkLength(charactersSinceEvent);
                return count;
            }
        };
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Newer JDKs count each &amp; against these limits, which without DTDs guard nothing.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        xml = factory.createXMLStreamReader(source);
    }

    int depth() {
        return depth;
    }

    /** Moves to the next element within the one at the given depth (0 for the whole part), if there is one. */
    boolean nextWithin(int outerDepth) throws XMLStreamException {
        while (depth >= outerDepth && xml.hasNext()) {
            if (next() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    String name() {
        return xml.getLocalName();
    }

    @Nullable
    String attribute(String name) {
        return xml.getAttributeValue(null, name);
    }

    String requiredAttribute(String name) {
        return Objects.requireNonNull(attribute(name), name);
    }

    /** All the text up to the end of the current element. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int own = depth;
        while (depth >= own) {
            int event = next();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            } else if (event == XMLStreamConstants.START_ELEMENT && name().equals("s")) {
                // OpenDocument counts out the spaces after a first.
                text.append(" "
                        .repeat(Math.min(
                                Ids.LONGEST, Integer.parseInt(Objects.requireNonNullElse(attribute("c"), "1")))));
            }
            checkLength(text.length());
        }
        return text.toString();
    }

    static void checkLength(long characters) {
        if (characters > LONGEST_TOKEN) {
            throw SizeGuard.pastFixedLimit(
                    Place.WHOLE_INPUT, "A text in the workbook has", LONGEST_TOKEN, "characters");
        }
    }

    private int next() throws XMLStreamException {
        charactersSinceEvent = 0;
        int event = xml.next();
        switch (event) {
            case XMLStreamConstants.START_ELEMENT -> enter();
            case XMLStreamConstants.END_ELEMENT -> depth--;
            case XMLStreamConstants.PROCESSING_INSTRUCTION -> note(xml.getPITarget());
            case XMLStreamConstants.DTD -> throw new XMLStreamException("a workbook has no DTD");
            default -> {}
        }
        return event;
    }

    private void enter() {
        if (++depth > DEEPEST) {
            throw SizeGuard.pastFixedLimit(Place.WHOLE_INPUT, "The workbook's XML has", DEEPEST, "levels of nesting");
        }
        note(xml.getLocalName());
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            note(xml.getAttributeLocalName(i));
        }
        for (int i = 0; i < xml.getNamespaceCount(); i++) {
            note(xml.getNamespacePrefix(i) + xml.getNamespaceURI(i));
        }
    }

    private void note(String name) {
        if (names.add(name) && names.size() > MOST_NAMES) {
            throw SizeGuard.pastFixedLimit(Place.WHOLE_INPUT, "The workbook's XML has", MOST_NAMES, "different names");
        }
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
