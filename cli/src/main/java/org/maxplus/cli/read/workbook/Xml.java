package org.maxplus.cli.read.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** A walk through one part. Namespaces are ignored, as strict and ordinary workbooks differ only in them. */
final class Xml {
    private static final int DEEPEST = 100;

    private final XMLStreamReader reader;
    private int depth;

    Xml(InputStream in) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Newer Javas count each &amp; against these. Without a DTD no entity is longer than its name.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        reader = factory.createXMLStreamReader(decode(in));
    }

    /** Left to decode by itself, the parser prints its complaints about a bad byte on standard error. */
    private static Reader decode(InputStream in) throws IOException {
        PushbackInputStream bytes = new PushbackInputStream(in);
        int first = bytes.read();
        if (first >= 0) {
            bytes.unread(first);
        }
        Charset charset = first >= 0xfe ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        PushbackReader text = new PushbackReader(new InputStreamReader(bytes, charset.newDecoder()));
        int mark = text.read();
        if (mark >= 0 && mark != '\ufeff') {
            text.unread(mark);
        }
        return text;
    }

    int depth() {
        return depth;
    }

    /** Moves to the start of the next element anywhere inside the one at that depth; 0 is the whole part. */
    boolean nextInside(int outer) throws XMLStreamException {
        while (depth >= outer && reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                if (++depth > DEEPEST) {
                    throw new Damage("its XML is nested too deeply");
                }
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            }
        }
        return false;
    }

    String name() {
        return reader.getLocalName();
    }

    boolean is(String name) {
        return name().equals(name);
    }

    @Nullable
    String attribute(String name) {
        return reader.getAttributeValue(null, name);
    }

    String required(String name) {
        String value = attribute(name);
        if (value == null) {
            throw new Damage("an element " + name() + " has no " + name);
        }
        return value;
    }

    boolean flag(String name) {
        String value = attribute(name);
        return "1".equals(value) || "true".equalsIgnoreCase(value);
    }

    /** The text of an element that has no children. */
    String text() throws XMLStreamException {
        depth--;
        return reader.getElementText();
    }

    /** The text of a string that may come in formatted runs, without its Japanese reading aid. */
    String richText() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int string = depth;
        while (nextInside(string)) {
            if (is("t")) {
                text.append(text());
            } else if (is("rPh")) {
                int aid = depth;
                while (nextInside(aid)) {
                    // Passed over.
                }
            }
        }
        return SheetNotation.unescape(text.toString());
    }
}
