package org.maxplus.cli.write;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.maxplus.cli.write.workbook.WorkbookWriter;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.ResultTable;
import org.maxplus.tables.result.Row;
import org.maxplus.tables.result.TimeScale;

/** Where {@code --out} puts a command's tables: a folder with a CSV file for each, or a workbook with a sheet. */
public interface TableFiles {
    /** Opens the files at once, so that a place that cannot be written is refused before long work. */
    static TableFiles open(Path place, List<String> tableNames, OutputFiles files) {
        boolean workbook = place.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx") && !Files.isDirectory(place);
        return workbook ? new Sheets(place, files.open(place)) : new Folder(place, tableNames, files);
    }

    /** A table of plain numbers whose rows come while the task runs. */
    Consumer<Row> stream(String name, List<Column> columns);

    /** Writes the report's tables, and returns warnings. */
    List<String> finish(List<ResultTable> tables, TimeScale times);

    /** A CSV file a table. */
    final class Folder implements TableFiles {
        private final Path folder;
        private final OutputFiles files;
        private final Map<String, OutputFile> opened = new HashMap<>();

        private Folder(Path folder, List<String> tableNames, OutputFiles files) {
            this.folder = folder;
            this.files = files;
            tableNames.forEach(this::file);
        }

        @Override
        public Consumer<Row> stream(String name, List<Column> columns) {
            return new CsvTable(file(name), columns, TimeScale.PLAIN);
        }

        @Override
        public List<String> finish(List<ResultTable> tables, TimeScale times) {
            tables.forEach(table -> table.rows().forEach(new CsvTable(file(table.name()), table.columns(), times)));
            return List.of();
        }

        private OutputFile file(String table) {
            return opened.computeIfAbsent(table, name -> files.open(folder.resolve(name + ".csv")));
        }
    }

    /** A sheet a table. Streamed rows are kept, as a sheet begins with its columns' widths. */
    final class Sheets implements TableFiles {
        private final OutputFile file;
        private final WorkbookWriter workbook;
        private final List<ResultTable> streamed = new ArrayList<>();

        private Sheets(Path name, OutputFile file) {
            this.file = file;
            workbook = new WorkbookWriter(name.toString());
        }

        @Override
        public Consumer<Row> stream(String name, List<Column> columns) {
            ResultTable table = new ResultTable(name, columns, new ArrayList<>());
            streamed.add(table);
            return row -> {
                table.rows().add(row);
                workbook.requireRoom(table);
            };
        }

        @Override
        public List<String> finish(List<ResultTable> tables, TimeScale times) {
            List<ResultTable> all = new ArrayList<>(streamed);
            all.addAll(tables);
            file.write(out -> workbook.write(all, times, out));
            return workbook.warnings();
        }
    }
}
