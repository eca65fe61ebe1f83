package org.maxplus.cli.read.workbook;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.maxplus.cli.read.workbook.WorkbookFile.Tab;
import org.maxplus.tables.input.InputException;

/** A workbook's list of sheets, and what their cells share. */
record Contents(List<Tab> sheets, CellValues values) {
    /** A reference from one part to another; its kind is the last word of its type. */
    private record Link(String kind, String part) {}

    static Contents read(String name, Archive archive) throws IOException {
        String main = mainPart(name, archive);
        Map<String, Link> links = links(archive, main);
        MainPart book = new MainPart(links);
        archive.read(main, book::read);
        if (book.sheets.isEmpty()) {
            throw notAWorkbook(name);
        }
        List<String> strings = new ArrayList<>();
        Optional<String> stringsPart = find(links, "sharedStrings").filter(archive::has);
        if (stringsPart.isPresent()) {
            archive.read(stringsPart.get(), xml -> {
                while (xml.nextInside(0)) {
                    if (xml.is("si")) {
                        strings.add(xml.richText());
                    }
                }
            });
        }
        Optional<String> stylesPart = find(links, "styles").filter(archive::has);
        List<CellFormat> styles = stylesPart.isPresent() ? CellFormat.readStyles(archive, stylesPart.get()) : List.of();
        return new Contents(book.sheets, new CellValues(strings, styles, book.from1904, book.uncalculated));
    }

    private static String mainPart(String name, Archive archive) throws IOException {
        if (archive.has("mimetype") && archive.has("content.xml")) {
            throw new InputException(name + " is an OpenDocument file. Save it as .xlsx, or as CSV.");
        }
        Optional<String> main = archive.has("_rels/.rels")
                ? find(links(archive, ""), "officeDocument")
                : Optional.of("xl/workbook.xml").filter(archive::has);
        if (main.orElseThrow(() -> notAWorkbook(name)).endsWith(".bin")) {
            throw new InputException(name + " is a binary workbook (.xlsb). Save it as .xlsx, or as CSV.");
        }
        if (main.get().matches("(word|ppt)/.*")) {
            throw notAWorkbook(name);
        }
        return main.get();
    }

    private static InputException notAWorkbook(String name) {
        return new InputException(
                name + " is a zip file, but not an Excel workbook, or a damaged one: it has no sheets.");
    }

    private static Map<String, Link> links(Archive archive, String from) throws IOException {
        String folder = from.substring(0, from.lastIndexOf('/') + 1);
        Map<String, Link> links = new HashMap<>();
        archive.read(folder + "_rels/" + from.substring(folder.length()) + ".rels", xml -> {
            while (xml.nextInside(0)) {
                if (xml.is("Relationship")) {
                    String type = xml.required("Type");
                    String part = resolve(folder, xml.required("Target").replace('\\', '/'));
                    links.put(xml.required("Id"), new Link(type.substring(type.lastIndexOf('/') + 1), part));
                }
            }
        });
        return links;
    }

    private static String resolve(String folder, String target) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folder + target).split("/")) {
            switch (step) {
                case "", "." -> {}
                case ".." -> steps.pollLast();
                default -> steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    private static Optional<String> find(Map<String, Link> links, String kind) {
        return links.values().stream()
                .filter(link -> link.kind().equals(kind))
                .map(Link::part)
                .findFirst();
    }

    private static final class MainPart {
        private final Map<String, Link> links;
        private final List<Tab> sheets = new ArrayList<>();
        private boolean from1904;
        private boolean uncalculated;

        MainPart(Map<String, Link> links) {
            this.links = links;
        }

        void read(Xml xml) throws XMLStreamException {
            while (xml.nextInside(0)) {
                switch (xml.name()) {
                    // An extension may repeat the element without the attribute.
                    case "workbookPr" -> from1904 |= xml.flag("date1904");
                    case "calcPr" -> uncalculated = xml.flag("fullCalcOnLoad");
                    case "sheet" -> {
                        String state = xml.attribute("state");
                        boolean hidden = state != null && !state.equals("visible");
                        Link link = links.get(xml.required("id"));
                        if (link == null && !hidden) {
                            throw new Damage("one of its sheets is missing");
                        }
                        if (link != null) {
                            String name = SheetNotation.unescape(xml.required("name"));
                            sheets.add(new Tab(name, hidden, link.kind().equals("worksheet"), link.part()));
                        }
                    }
                    default -> {}
                }
            }
        }
    }
}
