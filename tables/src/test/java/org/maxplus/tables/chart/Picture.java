package org.maxplus.tables.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A parsed picture, or a part of one, whose shapes are found by class. */
record Picture(Element element) {

    static Picture parse(String xml) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            var bytes = new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8));
            return new Picture(factory.newDocumentBuilder().parse(bytes).getDocumentElement());
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new AssertionError("not well-formed XML", e);
        }
    }

    /** Reads a number as the charts write it. */
    static BigDecimal value(String label) {
        return new BigDecimal(label.replace("\u202f", "").replace('−', '-'));
    }

    List<Picture> tagged(String name) {
        NodeList nodes = element.getElementsByTagName(name);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> new Picture((Element) nodes.item(i)))
                .toList();
    }

    List<Picture> all(String kind) {
        return tagged("*").stream()
                .filter(shape -> shape.element.getAttribute("class").equals(kind))
                .toList();
    }

    Picture one(String kind) {
        List<Picture> found = all(kind);
        if (found.size() != 1) {
            throw new AssertionError(found.size() + " shapes of class " + kind);
        }
        return found.get(0);
    }

    List<String> texts(String kind) {
        return all(kind).stream().map(Picture::text).toList();
    }

    String text() {
        return element.getTextContent();
    }

    String tooltip() {
        return tagged("title").get(0).text();
    }

    double number(String attribute) {
        return Double.parseDouble(element.getAttribute(attribute));
    }

    double left() {
        return number("x");
    }

    double right() {
        return number("x") + number("width");
    }

    List<Integer> binCounts(String kind) {
        return all(kind).stream()
                .map(bin -> value(bin.tooltip().split(" ")[0]).intValueExact())
                .toList();
    }

    /** The x of one corner of a polygon or polyline. */
    double corner(int index) {
        return Double.parseDouble(element.getAttribute("points").split("[ ,]")[2 * index]);
    }

    void assertOnPage() {
        for (Picture shape : tagged("rect").stream().skip(1).toList()) {
            assertThat(shape.left()).isBetween(0.0, shape.right());
            assertThat(shape.right()).isLessThanOrEqualTo(number("width"));
            assertThat(shape.number("y") + shape.number("height")).isBetween(0.0, number("height"));
        }
        for (Picture text : tagged("text")) {
            assertThat(text.left()).isBetween(0.0, number("width"));
            assertThat(text.number("y")).isBetween(0.0, number("height"));
        }
    }

    /** Where a reader, going by the first two tick labels, would look for a value. */
    double xOf(String value) {
        List<Picture> ticks = all("x-tick");
        BigDecimal first = value(ticks.get(0).text());
        double steps = new BigDecimal(value).subtract(first).doubleValue()
                / value(ticks.get(1).text()).subtract(first).doubleValue();
        return ticks.get(0).left() + steps * (ticks.get(1).left() - ticks.get(0).left());
    }
}
