package org.maxplus.cli.read.text;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.input.InputException;

/**
 * What the user has said about text files. Whatever is null is detected.
 *
 * @param delimiter the character between cells; a space stands for any run of spaces and tabs
 * @param encoding for files without a byte-order mark
 */
public record TextOptions(
        @Nullable Character delimiter, @Nullable Charset encoding) {
    public static final TextOptions DETECT = new TextOptions(null, null);

    public TextOptions {
        if (delimiter != null && !Splitter.canDelimit(delimiter)) {
            throw new InputException("--delimiter cannot be a letter, digit, sign, point, quote or line end.");
        }
    }
}
