package org.maxplus.tables.input.clues;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table that a task wrote, known by its exact headings, which holds vectors for another task. */
public enum OwnOutput {
    SCHEDULE("Machine", List.of("Start time"), List.of("Line", "State", "Deadline set")),
    COMPLETIONS(
            "Product",
            List.of(OwnOutput.COMPLETION, "Done on A", "Done on B"),
            List.of("Deciding on A", "Deciding machines", "Deadline set", "In conflict")),
    EIGENVECTORS("Row", List.of("Entry"), List.of("Vector")),
    /** A row is a vector here, and every other column a machine. */
    GENERATORS("Generator", List.of(), List.of()),
    POINTS("Point", List.of(), List.of());

    public static final String LINE = "Line";
    public static final String COMPLETION = "Completion";

    /** The columns that tell one vector's rows from another's. A loop in KNIME adds "Iteration" too. */
    public static final List<String> SETS = List.of("Iteration", "Deadline set", "Vector");

    private static final Set<String> REMARKS = Set.of(
            "State",
            "End time",
            "Deciding on A",
            "Deciding on B",
            "Deciding machines",
            "Gap",
            "Wait",
            "Lateness",
            "Slack",
            "Met exactly",
            "In conflict",
            "Relax by",
            "Eigenvalue",
            "Eigenvalue (exact)",
            "Entry (exact)");

    /** The heading of the labels. */
    public final String key;

    /** The headings that the vectors' entries can have. */
    public final List<String> values;

    /** One of these sets the table apart from a user's own. */
    private final List<String> marks;

    OwnOutput(String key, List<String> values, List<String> marks) {
        this.key = key;
        this.values = values;
        this.marks = marks;
    }

    public static @Nullable OwnOutput of(List<String> headings) {
        return Stream.of(values())
                .filter(output -> output.fits(headings))
                .findFirst()
                .orElse(null);
    }

    /** Whether a task writes such a column beside its vectors, so that nobody expects it to be read. */
    public static boolean isRemark(String heading) {
        return REMARKS.contains(heading);
    }

    public boolean hasVectorsInRows() {
        return values.isEmpty();
    }

    private boolean fits(List<String> headings) {
        if (hasVectorsInRows()) {
            return headings.size() > 1 && headings.get(0).equals(key);
        }
        return headings.contains(key)
                && !Collections.disjoint(headings, values)
                && !Collections.disjoint(headings, marks);
    }
}
