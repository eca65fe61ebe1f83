package org.maxplus.tables.result;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cells of a result's row, each of its column's {@link Column.Type} or null. */
public record Row(List<@Nullable Object> cells) {
    public static Row of(@Nullable Object... cells) {
        return new Row(Arrays.asList(cells));
    }

    public @Nullable Object get(int column) {
        return cells.get(column);
    }
}
