package org.maxplus.tables.matrix;

import java.util.List;
import org.maxplus.tables.result.Reading;
import org.maxplus.tables.result.Report;
import org.maxplus.tables.result.ResultTable;

/** A ⊗ B, with the rows of A and the columns of B. */
public record ProductResult(LabelledMatrix product, Reading reading) implements Report {
    @Override
    public String message() {
        return "The product is " + product.rows().size() + " × "
                + product.columns().size() + ".";
    }

    @Override
    public List<ResultTable> tables() {
        return List.of(product.table());
    }
}
