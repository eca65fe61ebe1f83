package org.maxplus.cli.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.Row;
import org.maxplus.tables.result.TimeScale;

class CsvTableTest {
    @Test
    void aFormulaAfterASemicolonIsQuotedAndGuarded() {
        assertThat(csv("x;=1+1;")).isEqualTo("Line,Machine\nA,\"x;'=1+1;\"\n");
        assertThat(csv("Saw - big; O'Neil's")).isEqualTo("Line,Machine\nA,\"Saw - big; O'Neil's\"\n");
    }

    @Property(seed = "1", tries = 3000)
    void noCellBeginsAFormulaWhereverItIsSplitAndTheLabelReadsBack(
            @ForAll @StringLength(max = 7) @Chars({'x', '=', '+', '-', '@', ';', ',', '\t', '\n', '\r', '"', '\'', ' '})
                    String label) {
        String csv = csv(label);
        String written = csv.substring("Line,Machine\nA,".length(), csv.length() - 1);
        boolean quoted = written.startsWith("\"");
        String field = quoted ? written.substring(1, written.length() - 1).replace("\"\"", "\"") : written;

        assertThat(quoted).isEqualTo(label.matches("(?s).*[\",;\t\r\n].*"));
        assertThat(FormulaGuard.remove(field)).isEqualTo(label);
        assertThat(field.strip()).doesNotMatch("(?s)[-=+@].*");
        assertThat(csv.split("[;\t\r\n]"))
                .noneMatch(cell -> cell.replace("\"", "").strip().matches("[-=+@].*"));
    }

    private static String csv(String label) {
        StringWriter out = new StringWriter();
        List<Column> columns = List.of(new Column("Line", Column.Type.TEXT), new Column("Machine", Column.Type.TEXT));
        new CsvTable(out, columns, TimeScale.PLAIN).accept(Row.of("A", label));
        return out.toString();
    }
}
