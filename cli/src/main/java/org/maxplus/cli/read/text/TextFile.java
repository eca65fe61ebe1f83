package org.maxplus.cli.read.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.ReadOptions;
import org.maxplus.tables.input.cells.Sheet;
import org.maxplus.tables.input.cells.SheetNotes;

/** Decodes a text file, and tells its format from its first lines. */
public record TextFile(String name, Source source, TextOptions text, ReadOptions options) {
    private static final int SAMPLE_LINES = 40;
    private static final int SAMPLE_CHARS = 100_000;
    private static final int FEWEST_LINES = 4;

    /**
     * Reads the file, and hands its content to one of two functions.
     *
     * @param ofTable for a format that states its layout
     */
    public <T> T read(Function<Sheet, T> ofSheet, Function<RawTable, T> ofTable) throws IOException {
        Encoding.requireText(name, source.head());
        Encoding encoding = Encoding.detect(source.head(), text.encoding());
        try {
            return read(encoding, ofSheet, ofTable);
        } catch (CharacterCodingException e) {
            boolean declared = text.encoding() != null || encoding.markLength() > 0;
            if (declared || !encoding.charset().equals(StandardCharsets.UTF_8)) {
                throw new InputException(
                        name + " is not valid " + encoding.charset().name()
                                + " text. Save it again as UTF-8, or name its encoding with --encoding.");
            }
            return read(Encoding.codePage(), ofSheet, ofTable);
        }
    }

    private <T> T read(Encoding encoding, Function<Sheet, T> ofSheet, Function<RawTable, T> ofTable)
            throws IOException {
        List<String> sample = sample(source.open(encoding));
        if (!sample.isEmpty() && MatrixMarket.recognises(sample.get(0))) {
            return ofTable.apply(new MatrixMarket(name, source.open(encoding), options).read(options.transpose));
        }
        List<String> warnings = encoding.guessed()
                ? List.of(name + " is not UTF-8 and was read as Windows-1252. If labels look wrong, give --encoding.")
                : List.of();
        SheetNotes notes =
                new SheetNotes("", List.of(encoding.charset().name()), warnings, 0, UnaryOperator.identity());
        if (text.delimiter() == null && BracketedText.recognises(sample, options.absent)) {
            return ofSheet.apply(new BracketedText(name, options.absent).read(source.open(encoding), notes));
        }
        Dialect dialect = Dialect.detect(name, sample, text.delimiter(), options);
        return ofSheet.apply(new DelimitedText(name, source.open(encoding), dialect, options.absent).read(notes));
    }

    /** The first lines, cut short, without those that are blank or plainly comments. */
    private static List<String> sample(BufferedReader reader) throws IOException {
        List<String> lines = new ArrayList<>();
        long chars = 0;
        while (lines.size() < SAMPLE_LINES && (chars < SAMPLE_CHARS || lines.size() < FEWEST_LINES)) {
            String line = reader.readLine();
            if (line == null) {
                break;
            }
            if (!line.isBlank() && !line.startsWith("# ") && !line.startsWith("% ") && !line.startsWith("```")) {
                chars += line.length();
                lines.add(line.substring(0, Math.min(line.length(), DelimiterFit.LINE_CHARS)));
            }
        }
        return lines;
    }
}
