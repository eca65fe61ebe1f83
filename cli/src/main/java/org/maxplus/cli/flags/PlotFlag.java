package org.maxplus.cli.flags;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.maxplus.cli.write.OutputFile;
import org.maxplus.cli.write.OutputFiles;
import org.maxplus.tables.chart.Chart;
import org.maxplus.tables.chart.HtmlPage;
import org.maxplus.tables.input.InputException;
import picocli.CommandLine.Option;

/** The flag that asks for a chart. */
public final class PlotFlag {
    @Option(names = "--plot", order = 33, paramLabel = "FILE", description = "Draw the chart, as .svg or .html.")
    private @Nullable Path file;

    public boolean isGiven() {
        return file != null;
    }

    /** Opens the file, and returns what draws a chart there. Without the flag, that does nothing. */
    public Consumer<Chart> open(OutputFiles files) {
        if (file == null) {
            return unwanted -> {};
        }
        String name = file.toString().toLowerCase(Locale.ROOT);
        boolean page = name.endsWith(".html") || name.endsWith(".htm");
        if (!page && !name.endsWith(".svg")) {
            throw new InputException("--plot " + file + ": the name must end in .svg or .html.");
        }
        OutputFile out = files.open(file);
        return chart -> out.write(page ? HtmlPage.of(chart.title(), chart.toSvg()) : chart.toSvg());
    }
}
