package org.maxplus.tables.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.maxplus.tables.input.NumberTable.EPSILON;
import static org.maxplus.tables.input.Tables.align;
import static org.maxplus.tables.input.Tables.row;
import static org.maxplus.tables.input.Tables.typedRow;
import static org.maxplus.tables.input.Tables.units;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxplus.core.MaxPlus;
import org.maxplus.core.MaxPlusMatrix;

class TableBuilderTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "-inf",
                "-Inf",
                "-INFINITY",
                "−inf",
                "-∞",
                "−∞",
                "-oo",
                "-%inf",
                "ε",
                "Ε",
                "ϵ",
                "eps",
                " EPS\u00a0"
            })
    void spelledOutEpsilonIsNotMissing(String text) {
        RawTable table = row("A", text);
        assertThat(table.missingCells()).isZero();
        assertThat(units(align(table))).containsExactly(EPSILON);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "  ", "?", "NA", "na", "N/A", ".", "-", "–"})
    void missingCellsAreCountedOrRefused(String text) {
        RawTable table = row("A", text, "1");
        assertThat(table.missingCells()).isOne();
        assertThat(units(align(table))).containsExactly(EPSILON, 1);

        ReadOptions options = new ReadOptions();
        options.missing = MissingCells.ERROR;
        TableBuilder strict = new TableBuilder("A", Labels.numbered(1), Labels.numbered(1), options);
        strict.startRow();
        assertThatThrownBy(() -> strict.addText(text)).hasMessageContaining("row 1, column 1: the value is missing");
    }

    @ParameterizedTest
    @CsvSource({
        "+7, 7, 0",
        "−7, -7, 0",
        "007, 7, 0",
        "7., 7, 0",
        ".5, 5, 1",
        "-0.0, 0, 0",
        "0e999999999999999999999, 0, 0",
        "1.50, 15, 1",
        "1E3, 1000, 0",
        "25e−2, 25, 2",
        "1.500000000000000000e+00, 15, 1",
        "100000000000000000000000e-8, 1000000000000000, 0",
        "-1000000000000000, -1000000000000000, 0",
        "999999999999999.000000, 999999999999999, 0"
    })
    void readsNumbersExactly(String text, long units, int decimals) {
        Precision.Aligned aligned = align(row("A", text));
        assertThat(units(aligned)).containsExactly(units);
        assertThat(aligned.decimals()).isEqualTo(decimals);
        assertThat(aligned.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "soon",
                "NaN",
                "inf",
                "+Infinity",
                "∞",
                "1e",
                "1e+",
                "1.2.3",
                "1,5",
                "1 2",
                "0x10",
                "1d",
                "--1",
                "-eps",
                "1e300",
                "1e16",
                "1000000000000001",
                "9007199254740993",
                "18446744073709551617"
            })
    void refusalsNameTableRowColumnAndText(String text) {
        TableBuilder builder = new TableBuilder(
                "a.csv", Labels.of(List.of("Gear")), Labels.of(List.of("Lathe", "Mill")), new ReadOptions());
        builder.startRow();
        builder.addPacked(1);
        assertThatThrownBy(() -> builder.addText(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("a.csv, row 1 (\"Gear\"), column 2 (\"Mill\"): \"" + text + "\"");
    }

    @ParameterizedTest
    @ValueSource(longs = {Long.MIN_VALUE, Long.MAX_VALUE, 1_000_000_000_000_001L, (1L << 53) + 1})
    void longsOutOfRangeAreRefused(long value) {
        assertThatThrownBy(() -> typedRow(1, cells -> cells.number(value)))
                .hasMessageContaining(value + "\" is too large");
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, -Double.MAX_VALUE, 2e15})
    void doublesOutOfRangeAreRefused(double value) {
        assertThatThrownBy(() -> typedRow(1, cells -> cells.number(value)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(Double.toString(value));
    }

    @Property(seed = "1")
    void aDoubleIsTheDecimalThatItWasTypedAs(
            @ForAll @LongRange(min = -999_999_999_999_999L, max = 999_999_999_999_999L) long digits,
            @ForAll @IntRange(max = 9) int scale) {
        BigDecimal typed = BigDecimal.valueOf(digits, scale);
        Precision.Aligned aligned = align(typedRow(1, cells -> cells.number(Double.parseDouble(typed.toString()))));
        assertThat(BigDecimal.valueOf(units(aligned)[0], aligned.decimals())).isEqualByComparingTo(typed);
        assertThat(aligned.warnings()).isEmpty();
    }

    @Test
    void doublesFromFormulasAreRounded() {
        Precision.Aligned aligned = align(typedRow(
                4,
                cells -> DoubleStream.of(0.1 + 0.2, Double.NEGATIVE_INFINITY, Double.MIN_VALUE, -0.0)
                        .forEach(cells::number)));
        assertThat(units(aligned)).containsExactly(3, EPSILON, 0, 0);
        assertThat(aligned.warnings()).singleElement().asString().contains("0.30000000000000004");
    }

    @ParameterizedTest
    @CsvSource({
        "1,0,A has no columns",
        "0,1,A has no rows",
        "1,1000001,'1,000,000 columns'",
        "1000001,1,'1,000,000 rows'"
    })
    void tablesOutsideTheLimitsAreRefusedBeforeTheyAreRead(int rows, int columns, String phrase) {
        assertThatThrownBy(
                        () -> new TableBuilder("A", Labels.numbered(rows), Labels.numbered(columns), new ReadOptions()))
                .hasMessageContaining(phrase);
    }

    @Test
    void tooManyCellsAreRefused() {
        assertThatThrownBy(() -> TableBuilder.requireRoom("A", 400_000_001)).hasMessageContaining("400 million cells");
    }

    @Test
    void entriesInAnyOrderMakeAMatrixWithoutAGrid() {
        int size = 1_000_000;
        TableBuilder builder =
                TableBuilder.ofEntries("A", Labels.numbered(size), Labels.numbered(size), new ReadOptions(), "line");
        builder.startEntry(size - 1, 7, 1);
        builder.addText("2.5");
        builder.startEntry(0, 0, 2);
        builder.addText("1");
        NumberTable table = align(builder.build("", List.of())).tables().get(0);
        assertThat(table.firstEpsilon()).contains("A, row 1, column 2");

        MaxPlusMatrix matrix = table.take(new int[] {size - 1, -1, 0}, null, 1);

        assertThat(matrix.finiteColumns(0)).containsExactly(7);
        assertThat(matrix.getEntry(0, 7)).isEqualTo(MaxPlus.of(2.5));
        assertThat(matrix.finiteColumns(1)).isEmpty();
        assertThat(matrix.getEntry(2, 0)).isEqualTo(MaxPlus.of(1));
    }

    @Test
    void placesOutliveTheRows() {
        NumberTable table = align(row("A", "2.5", "?", "-3", "eps")).tables().get(0);
        assertThat(table.get(0, 2)).isEqualTo(-30);
        table.take(new int[] {0}, null, 1);
        assertThat(table.firstEpsilon()).contains("A, row 1, column 2");
        assertThat(table.largestCell()).isEqualTo("A, row 1, column 3");
        assertThatThrownBy(() -> table.get(0, 0)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void quotedTextIsShortAndVisible() {
        assertThat(Messages.quote("1\n\u001b")).isEqualTo("\"1<U+000A><U+001B>\"");
        assertThat(Messages.quote("x".repeat(500))).isEqualTo("\"" + "x".repeat(60) + "...\"");
    }
}
