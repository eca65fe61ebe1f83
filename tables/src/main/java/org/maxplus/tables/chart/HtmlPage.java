package org.maxplus.tables.chart;

import org.maxplus.tables.internal.svg.Captions;

/** A page that shows one chart and shrinks it to the window. */
public final class HtmlPage {

    private static final String TEMPLATE = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8"/>
            <meta name="viewport" content="width=device-width, initial-scale=1"/>
            <title>%s</title>
            <style>
            body { margin: 0; background: #fff; }
            svg { display: block; margin: 0 auto; width: 100%%; min-width: 640px; max-width: 1200px; height: auto; }
            </style>
            </head>
            <body>
            %s</body>
            </html>
            """;

    private HtmlPage() {}

    /** The title is text; the SVG is markup from a chart's {@code toSvg()}. Write the page as UTF-8. */
    public static String of(String title, String svg) {
        return TEMPLATE.formatted(Captions.escape(title), svg);
    }
}
