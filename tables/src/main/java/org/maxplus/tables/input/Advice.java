package org.maxplus.tables.input;

/** How the user overrides a guess: by a flag on the command line, or by a setting in a node's dialog. */
public enum Advice {
    LABELS("give --labels", "choose it under \"Row labels\""),
    NO_LABELS("give --no-labels", "name the column under \"Always read\" (advanced)"),
    SKIP_COLUMN("name it with --skip", "exclude it under \"Columns\""),
    SKIP_ROW("name it with --skip", "name it under \"Leave out\" (advanced)"),
    KEEP("name it with --keep", "name it under \"Always read\" (advanced)"),
    LONG("give --long PRODUCT,MACHINE,TIME with their headings", "set \"Layout\" to \"Long\" and choose them"),
    ARCS("give --long FROM,TO,TIME with their headings", "set \"Layout\" to \"Long\" and choose from, to and the time"),
    TOKENS("name it with --tokens", "choose it under \"Tokens column\""),
    FLOW("give --flow", "tick \"Arcs follow the work\""),
    EIGENVECTORS("raise --max-eigenvectors", "tick \"Limit the eigenvectors\" and raise it"),
    ENTRIES("give --entries", "tick \"A row for each entry\""),
    FILTER("keep only its rows in the file", "keep only its rows with a Row Filter"),
    WIDE("give --wide", "set \"Layout\" to \"Wide\""),
    TRANSPOSE("give --transpose", "turn the table with a Table Transposer"),
    ABSENT("name it with --absent", "name it under \"Words for not used\" (advanced)"),
    UNIT("Give --unit s, min, h or d", "Set \"Unit of plain numbers\""),
    DECIMAL_MARK("Give --decimal-mark . or --decimal-mark ,", "Set \"Decimal mark in text\" (advanced)"),
    BY_POSITION("give --match position", "set \"Match rows\" (advanced) to \"By position\"");

    private final String flag;
    private final String setting;

    Advice(String flag, String setting) {
        this.flag = flag;
        this.setting = setting;
    }

    /** The advice in the words of the dialogs, or else of the command line. */
    public String words(boolean dialog) {
        return dialog ? setting : flag;
    }
}
