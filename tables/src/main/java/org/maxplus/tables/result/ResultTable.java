package org.maxplus.tables.result;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * One table of a report.
 *
 * @param name a word in lower case, which names its file
 */
public record ResultTable(String name, List<Column> columns, List<Row> rows) {
    /** The same table with only some of its columns. */
    public ResultTable keep(Predicate<Column> wanted) {
        int[] kept = IntStream.range(0, columns.size())
                .filter(j -> wanted.test(columns.get(j)))
                .toArray();
        if (kept.length == columns.size()) {
            return this;
        }
        List<Row> narrowed = Lists.onDemand(rows.size(), i -> {
            Row row = rows.get(i);
            return Row.of(IntStream.of(kept).mapToObj(row::get).toArray());
        });
        return new ResultTable(name, IntStream.of(kept).mapToObj(columns::get).toList(), narrowed);
    }
}
