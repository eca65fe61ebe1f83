package org.maxplus.tables.matrix;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.maxplus.core.MaxPlusMatrix;
import org.maxplus.core.Monitor;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.input.Matching;
import org.maxplus.tables.input.Matching.Side;
import org.maxplus.tables.input.Messages;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.internal.task.Inputs;
import org.maxplus.tables.internal.task.ResultRows;
import org.maxplus.tables.internal.task.Words;

/** The {@code multiply} command and the Max-Plus Product node. */
public final class ProductTask {
    private ProductTask() {}

    /** @param asEntries whether the table has a row for each finite entry */
    public static ProductResult run(RawTable a, RawTable b, boolean asEntries, OptionalInt decimals, Monitor monitor) {
        Inputs inputs = new Inputs(decimals, a, b);
        inputs.ignoreTokens();
        int[] inner = b.isResult() ? new ResultRows(a, b, inputs::warn).ofMachines(false) : inner(a, b, inputs);
        if (!asEntries) {
            LabelledMatrix.requireWritable("The product", a.rows(), b.columns(), a.options());
        }
        MaxPlusMatrix left = inputs.matrixA();
        MaxPlusMatrix right = inputs.matrix(b, inner, null);
        MaxPlusMatrix product = inputs.exactly(() -> left.multiply(right, monitor));
        return new ProductResult(new LabelledMatrix(a.rows(), b.columns(), product, asEntries), inputs.reading());
    }

    /** For each column of A, the row of B; −1 for none. */
    private static int[] inner(RawTable a, RawTable b, Inputs inputs) {
        boolean labelled = a.columns().given() && b.rows().given() && b.options().match != Matching.Mode.POSITION;
        int[] named = labelled ? find(a.columns(), b.rows()) : new int[0];
        boolean shared = Arrays.stream(named).anyMatch(row -> row >= 0);
        if (shared && (a.listsEntries() || b.listsEntries())) {
            int[] back = find(b.rows(), a.columns());
            // A list has no way to name a row or a column that is all ε.
            boolean explained = (b.listsEntries() || Arrays.stream(named).allMatch(row -> row >= 0))
                    && (a.listsEntries() || Arrays.stream(back).allMatch(column -> column >= 0));
            if (explained && isOneToOne(named, back) && isOneToOne(back, named)) {
                warnOfAlone(named, a.columns(), "the columns of " + a.name(), "the rows of " + b.name(), inputs);
                warnOfAlone(back, b.rows(), "the rows of " + b.name(), "the columns of " + a.name(), inputs);
                return named;
            }
        }
        if (a.columnCount() != b.rowCount() && !shared) {
            throw new InputException(a.name() + " has " + Messages.count(a.columnCount(), "column") + " but " + b.name()
                    + " has " + Messages.count(b.rowCount(), "row") + ". A product needs a row of the second table for"
                    + " each column of the first.");
        }
        Matching matching = Matching.of(
                new Side("the header of " + a.name(), a.columns()),
                new Side("the first column of " + b.name(), b.rows()),
                "label",
                b.options());
        matching.warnings().forEach(inputs::warn);
        return matching.order();
    }

    private static int[] find(Labels wanted, Labels among) {
        ToIntFunction<String> index = Matching.indexOf(among);
        return IntStream.range(0, wanted.size())
                .map(i -> index.applyAsInt(wanted.get(i)))
                .toArray();
    }

    private static boolean isOneToOne(int[] there, int[] back) {
        return IntStream.range(0, there.length).allMatch(i -> there[i] < 0 || back[there[i]] == i);
    }

    private static void warnOfAlone(int[] partners, Labels labels, String side, String other, Inputs inputs) {
        int[] alone =
                IntStream.range(0, partners.length).filter(i -> partners[i] < 0).toArray();
        if (alone.length > 0) {
            inputs.warn("Among " + side + " but not " + other + ", and so without a part in the product: "
                    + Words.names(alone, i -> Messages.quote(labels.get(i))) + ".");
        }
    }
}
