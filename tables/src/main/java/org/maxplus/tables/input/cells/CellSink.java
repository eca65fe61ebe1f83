package org.maxplus.tables.input.cells;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;

/** Takes the cells of one table as a reader meets them: row after row, and from the left in each. */
public interface CellSink {
    /**
     * Begins a row.
     *
     * @param number the line of the file or the row of the sheet, from 1; a number that is passed over is an empty row
     */
    void startRow(int number);

    void blank();

    /** Text as it was typed, which may spell a number, a time or ε. It is not kept, so a reader can reuse it. */
    void text(CharSequence text);

    void number(long value);

    /** The shortest decimal that gives this double, so 0.1 is one tenth. Minus infinity is ε. */
    void number(double value);

    void number(BigDecimal value);

    void duration(Duration value);

    void timeOfDay(LocalTime value);

    void dateTime(LocalDateTime value);

    /**
     * A cell that stops the reading wherever a number or a label is needed.
     *
     * @param cause what the message says after the cell's place, as a sentence
     */
    void error(String cause);
}
