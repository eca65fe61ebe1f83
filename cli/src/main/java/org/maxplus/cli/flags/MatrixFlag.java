package org.maxplus.cli.flags;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxplus.cli.write.Json;
import org.maxplus.tables.matrix.LabelledMatrix;
import org.maxplus.tables.result.Lists;
import picocli.CommandLine.Option;

/** The flag on how a matrix is given back. */
public final class MatrixFlag {
    @Option(names = "--entries", order = 1, description = "Give a row for each finite entry: From, To, Time.")
    public boolean asEntries;

    /** Adds {@code matrix}, or {@code entries} as row, column and value. */
    public Json put(Json json, @Nullable LabelledMatrix result) {
        if (result == null) {
            return json.put(asEntries ? "entries" : "matrix", null);
        }
        if (!asEntries) {
            return json.put("matrix", Lists.onDemand(result.rows().size(), result.matrix()::getRowVector));
        }
        List<LabelledMatrix.Entry> entries = result.finiteEntries();
        return json.put("entries", Lists.onDemand(entries.size(), k -> {
            LabelledMatrix.Entry entry = entries.get(k);
            return List.of(entry.row() + 1, entry.column() + 1, entry.time());
        }));
    }
}
