package org.maxplus.cli.command;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.maxplus.cli.write.OutputFile;
import org.maxplus.cli.write.OutputFiles;
import org.maxplus.tables.chart.HtmlPage;
import org.maxplus.tables.input.InputException;
import picocli.CommandLine.Option;

/** The flag that asks for a chart. */
final class PlotFlag {
    @Option(names = "--plot", order = 33, paramLabel = "FILE", description = "Draw the chart, as .svg or .html.")
    private @Nullable Path file;

    /** Opens the file, and returns what writes a title and an SVG to it; null without the flag. */
    @Nullable
    BiConsumer<String, String> open(OutputFiles files) {
        if (file == null) {
            return null;
        }
        String name = file.toString().toLowerCase(Locale.ROOT);
        boolean page = name.endsWith(".html") || name.endsWith(".htm");
        if (!page && !name.endsWith(".svg")) {
            throw new InputException("--plot " + file + ": the name must end in .svg or .html.");
        }
        OutputFile out = files.open(file);
        return (title, svg) -> out.write(page ? HtmlPage.of(title, svg) : svg);
    }
}
