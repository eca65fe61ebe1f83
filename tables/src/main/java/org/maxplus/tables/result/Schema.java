package org.maxplus.tables.result;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.maxplus.core.MaxPlus;
import org.maxplus.tables.result.Column.Type;

/**
 * A table before it has rows: its name, its columns, and how a row's subject gives each cell.
 *
 * @param name a word in lower case, which names the table's file
 * @param <T> what a row is about
 */
public record Schema<T>(String name, List<Column> columns, List<Function<T, @Nullable Object>> cells) {
    public static <T> Schema<T> named(String name) {
        return new Schema<>(name, List.of(), List.of());
    }

    public Schema<T> text(String column, Function<T, @Nullable String> cell) {
        return with(column, Type.TEXT, cell::apply);
    }

    /** A point in time. ε and +∞ are missing. */
    public Schema<T> time(String column, Function<T, @Nullable MaxPlus> cell) {
        return with(column, Type.TIME, subject -> finite(cell.apply(subject)));
    }

    /** A length of time. ε and +∞ are missing. */
    public Schema<T> duration(String column, Function<T, @Nullable MaxPlus> cell) {
        return with(column, Type.DURATION, subject -> finite(cell.apply(subject)));
    }

    public Schema<T> count(String column, Function<T, @Nullable Long> cell) {
        return with(column, Type.COUNT, cell::apply);
    }

    public Schema<T> bound(String column, Function<T, @Nullable BigInteger> cell) {
        return with(column, Type.BOUND, cell::apply);
    }

    public Schema<T> flag(String column, Function<T, @Nullable Boolean> cell) {
        return with(column, Type.FLAG, cell::apply);
    }

    public Schema<T> mean(String column, Function<T, @Nullable Double> cell) {
        return with(column, Type.MEAN, cell::apply);
    }

    public Row row(T subject) {
        return Row.of(cells.stream().map(cell -> cell.apply(subject)).toArray());
    }

    /** A table whose rows are made when they are read. */
    public ResultTable table(int rows, IntFunction<T> subject) {
        return new ResultTable(name, columns, Lists.onDemand(rows, i -> row(subject.apply(i))));
    }

    public ResultTable table(List<T> subjects) {
        return table(subjects.size(), subjects::get);
    }

    /** A column whose cells are of its type as they are. */
    public Schema<T> with(String column, Type type, Function<T, @Nullable Object> cell) {
        return new Schema<>(name, Lists.append(columns, new Column(column, type)), Lists.append(cells, cell));
    }

    private static @Nullable BigDecimal finite(@Nullable MaxPlus value) {
        return value != null && value.isFinite() ? value.toBigDecimal() : null;
    }
}
