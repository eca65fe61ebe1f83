package org.maxplus.knime.tests;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.collection.CollectionCellFactory;
import org.knime.core.data.collection.ListCell;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.duration.DurationCellFactory;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;
import org.knime.core.data.time.localtime.LocalTimeCellFactory;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeCellFactory;
import org.knime.core.node.BufferedDataContainer;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** A node that puts out the rows that a test gives it. */
public final class TableSource extends DefaultNodeFactory {
    private static final Map<String, DataType> TYPES = Map.ofEntries(
            Map.entry("s", StringCell.TYPE),
            Map.entry("i", IntCell.TYPE),
            Map.entry("l", LongCell.TYPE),
            Map.entry("d", DoubleCell.TYPE),
            Map.entry("b", BooleanCell.TYPE),
            Map.entry("duration", DurationCellFactory.TYPE),
            Map.entry("time", LocalTimeCellFactory.TYPE),
            Map.entry("date", LocalDateCellFactory.TYPE),
            Map.entry("datetime", LocalDateTimeCellFactory.TYPE),
            Map.entry("zoned", ZonedDateTimeCellFactory.TYPE),
            Map.entry("list", ListCell.getCollectionType(StringCell.TYPE)));

    TableSource(DataTableSpec spec, int rowCount, IntFunction<DataRow> rows) {
        super(DefaultNode.create()
                .name("Table Source")
                .icon("")
                .shortDescription("")
                .fullDescription("")
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addOutputTable("Table", ""))
                .model(model -> model.withoutParameters()
                        .configure((in, out) -> out.setOutSpec(0, spec))
                        .execute((in, out) -> {
                            BufferedDataContainer container =
                                    in.getExecutionContext().createDataContainer(spec);
                            IntStream.range(0, rowCount).mapToObj(rows).forEach(container::addRowToTable);
                            container.close();
                            out.setOutData(0, container.getTable());
                        })));
    }

    /**
     * A table from lines such as {@code "Product:s,Saw:i"} and {@code "Chair,3"}. The types are those of
     * {@link #TYPES}; a first column {@code "id"} gives the RowIDs, and an empty cell is missing.
     */
    static TableSource of(String header, String... lines) {
        List<String> heads = List.of(header.split(","));
        int skip = heads.get(0).equals("id") ? 1 : 0;
        DataTableSpec spec = new DataTableSpec(heads.stream()
                .skip(skip)
                .map(head -> head.split(":"))
                .map(head -> new DataColumnSpecCreator(head[0], TYPES.get(head[1])).createSpec())
                .toArray(DataColumnSpec[]::new));
        return new TableSource(spec, lines.length, i -> {
            String[] texts = lines[i].split(",", -1);
            return new DefaultRow(
                    skip == 1 ? new RowKey(texts[0]) : RowKey.createRowKey((long) i),
                    IntStream.range(skip, texts.length)
                            .mapToObj(j -> cell(heads.get(j).split(":")[1], texts[j]))
                            .toList());
        });
    }

    private static DataCell cell(String type, String text) {
        if (text.isEmpty()) {
            return DataType.getMissingCell();
        }
        return switch (type) {
            case "i" -> new IntCell(Integer.parseInt(text));
            case "l" -> new LongCell(Long.parseLong(text));
            case "d" -> new DoubleCell(Double.parseDouble(text));
            case "b" -> BooleanCell.BooleanCellFactory.create(text.equals("true"));
            case "duration" -> DurationCellFactory.create(Duration.parse(text));
            case "time" -> LocalTimeCellFactory.create(text);
            case "date" -> LocalDateCellFactory.create(text);
            case "datetime" -> LocalDateTimeCellFactory.create(text);
            case "zoned" -> ZonedDateTimeCellFactory.create(text);
            case "list" -> CollectionCellFactory.createListCell(List.of(new StringCell(text)));
            default -> new StringCell(text);
        };
    }
}
