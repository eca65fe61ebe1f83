package org.maxplus.tables.input.cells;

/** What a cell shows of the decimal mark that its table uses. */
public enum DecimalMark {
    /** Nothing: it is the same under either. */
    EITHER,
    /** It is a number only with a decimal point: 1.5, 1,234.5. */
    POINT,
    /** It is a number only with a decimal comma: 1,5, 1.234,5. */
    COMMA,
    /** 1.234: the point may separate decimals or thousands. */
    UNCLEAR_POINT,
    /** 1,234. */
    UNCLEAR_COMMA
}
