package org.maxplus.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.maxplus.cli.flags.MatrixFlag;
import org.maxplus.cli.flags.ReadFlags;
import org.maxplus.cli.write.Json;
import org.maxplus.cli.write.OutputFiles;
import org.maxplus.core.Monitor;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.layout.TableLayout.Use;
import org.maxplus.tables.matrix.LabelledMatrix;
import org.maxplus.tables.matrix.ProductResult;
import org.maxplus.tables.matrix.ProductTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "multiply", description = "Compute A⊗B, such as when each product is complete under a schedule.")
final class MultiplyCommand extends TaskCommand<ProductResult> {
    @Parameters(index = "0", paramLabel = "A", description = "A table of times, or of arcs.")
    private Path a = Path.of("");

    @Parameters(index = "1", paramLabel = "B", description = "A table with a row for each column of A.")
    private Path b = Path.of("");

    @Mixin
    private final MatrixFlag form = new MatrixFlag();

    @Mixin
    private final ReadFlags reader = new ReadFlags();

    @Override
    Stream<@Nullable Path> inputs() {
        return Stream.of(a, b);
    }

    @Override
    List<String> tableNames() {
        return List.of(LabelledMatrix.ENTRIES.name());
    }

    @Override
    ProductResult run(OutputFiles files, Monitor monitor) {
        List<RawTable> factors = reader.pair(a, Use.LEFT_FACTOR, b, Use.RIGHT_FACTOR);
        return ProductTask.run(factors.get(0), factors.get(1), form.asEntries, reader.decimals(), monitor);
    }

    @Override
    Json json(ProductResult result) {
        return form.put(new Json().put("status", result.statusName()), result.product())
                .put("rows", result.product().rows())
                .put("columns", result.product().columns());
    }
}
