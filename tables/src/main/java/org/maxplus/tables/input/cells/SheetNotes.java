package org.maxplus.tables.input.cells;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What a format's reader has to say about a sheet.
 *
 * @param format how it was split into cells, such as "separated by commas"
 * @param details what else the line on its reading ends with, such as the encoding
 * @param doubtfulComment the line of the last comment that could also be a row with a label, or 0
 * @param label undoes what the format does to a label
 */
public record SheetNotes(
        String format, List<String> details, List<String> warnings, int doubtfulComment, UnaryOperator<String> label) {
    public static final SheetNotes NONE = of("");

    public static SheetNotes of(String format) {
        return new SheetNotes(format, List.of(), List.of(), 0, UnaryOperator.identity());
    }
}
