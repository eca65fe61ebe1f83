package org.maxplus.cli.read.workbook;

import org.maxplus.tables.input.Messages;

/** Something that no sound workbook holds. The message is a clause, to follow the file's name. */
final class Damage extends RuntimeException {
    private static final long serialVersionUID = 1;

    Damage(String clause) {
        super(clause);
    }

    static int integer(String text) {
        try {
            return Integer.parseInt(text.strip());
        } catch (NumberFormatException e) {
            throw new Damage(Messages.quote(text) + " stands where a whole number belongs");
        }
    }
}
