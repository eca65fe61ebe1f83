package org.maxplus.cli.read;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.MissingCells;

/**
 * What the user has said about the files. Whatever is null is detected.
 *
 * @param header whether the first row names the columns
 * @param labels whether the first column names the rows
 * @param missing what a missing cell stands for
 * @param delimiter the character between cells; a space stands for any run of spaces and tabs
 * @param decimalMark a point or a comma
 * @param encoding for files without a byte-order mark
 */
public record ReadOptions(
        @Nullable Boolean header,
        @Nullable Boolean labels,
        MissingCells missing,
        @Nullable Character delimiter,
        @Nullable Character decimalMark,
        @Nullable Charset encoding) {

    /** Detects everything, and reads missing cells as ε. */
    public static final ReadOptions DETECT = new ReadOptions(null, null, MissingCells.EPSILON, null, null, null);

    public ReadOptions {
        if (decimalMark != null && decimalMark != '.' && decimalMark != ',') {
            throw new InputException("--decimal-mark must be a point or a comma.");
        }
        if (delimiter != null && !Dialect.canDelimit(delimiter)) {
            throw new InputException("--delimiter cannot be a letter, digit, sign, point, quote or line end.");
        }
    }
}
