package org.maxplus.tables.input;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.input.cells.Lexer;
import org.maxplus.tables.input.clues.Pivoted;

/** The names of a table's rows or columns: the user's own, or their numbers from 1. */
public final class Labels {
    private final @Nullable List<String> names;
    private final int size;
    private final @Nullable Labels rowIds;

    private Labels(@Nullable List<String> names, int size, @Nullable Labels rowIds) {
        this.names = names;
        this.size = size;
        this.rowIds = rowIds;
    }

    public static Labels of(List<String> names) {
        return new Labels(List.copyOf(names), names.size(), null);
    }

    public static Labels numbered(int size) {
        return new Labels(null, size, null);
    }

    /** What is left of a label without letter case, spacing, the way to write a whole number or a Pivot's aggregation. */
    public static String key(String label) {
        String key = Lexer.strip(Pivoted.name(label));
        boolean ascii = true;
        boolean numeric = !key.isEmpty();
        for (int i = 0; i < key.length(); i++) {
            char c = key.charAt(i);
            ascii &= c < 0x80 && (c > ' ' || (c == ' ' && key.charAt(i + 1) != ' '));
            numeric &= c == '.' || (c >= '0' && c <= '9');
        }
        if (numeric && (key.charAt(0) == '0' || key.contains("."))) {
            return key.replaceFirst("^0*(\\d+)(?:\\.0+)?$", "$1");
        }
        if (!ascii) {
            key = Normalizer.normalize(key.replaceAll("[\\s\\h]+", " "), Normalizer.Form.NFC)
                    .toUpperCase(Locale.ROOT);
        }
        return key.toLowerCase(Locale.ROOT);
    }

    /** These labels with the RowIDs that KNIME made up, which name nothing but show that a table was sorted. */
    public Labels withRowIds(List<String> ids) {
        return new Labels(names, size, of(ids));
    }

    public int size() {
        return size;
    }

    /** Whether the user gave these labels. */
    public boolean given() {
        return names != null;
    }

    public String get(int index) {
        return names != null ? names.get(index) : Integer.toString(Objects.checkIndex(index, size) + 1);
    }

    @Nullable
    Labels rowIds() {
        return rowIds;
    }
}
