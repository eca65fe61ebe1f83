package org.maxplus.tables.internal.gantt;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.maxplus.tables.internal.svg.Captions;
import org.maxplus.tables.internal.svg.Figures;
import org.maxplus.tables.internal.svg.Font;
import org.maxplus.tables.internal.svg.Palette;
import org.maxplus.tables.internal.svg.Svg;

/** The conflict in words: a banner above the chart, and below it the names of the rest of a large one. */
final class ConflictNotes {

    private static final int NAMES_IN_BANNER = 6;
    private static final int MAX_LIST_LINES = 60;
    private static final double NAME_WIDTH = 200;

    private ConflictNotes() {}

    /** Returns the y below the banner. */
    static double banner(Svg svg, ScheduleSummary summary, double top) {
        Font font = Font.BODY.bolder().in(Palette.CONFLICT);
        double left = Svg.LEFT + 34;
        int count = summary.conflicts();
        String claim = count == 1
                ? "This product cannot be synchronised"
                : "These " + Figures.exact(count) + " products cannot be synchronised together";
        String names = summary.conflictNames()
                .limit(NAMES_IN_BANNER)
                .map(name -> Captions.fit(name, font, NAME_WIDTH))
                .collect(Collectors.joining(", "));
        String text = "Conflict. " + claim + ": " + names
                + (count > NAMES_IN_BANNER ? " " + more(count - NAMES_IN_BANNER) : "");
        double height = Captions.wrap(text, font, Svg.RIGHT - left, 3).size() * font.lineHeight() + 14;
        svg.rect("banner", Svg.LEFT, top, Svg.RIGHT - Svg.LEFT, height, Palette.CONFLICT_TINT);
        Marks.conflict(svg, Svg.LEFT + 17, top + 15);
        svg.paragraph("conflict-note", left, top + 7, text, font, 3);
        return top + height;
    }

    /** Returns the y below the list. */
    static double remainder(Svg svg, ScheduleSummary summary, double top) {
        Font font = Font.SMALL.in(Palette.CONFLICT);
        int remaining = summary.conflictsWithoutRow();
        String heading = "Also in conflict: " + Figures.count(remaining, "product");
        double y = svg.paragraph("heading", Svg.LEFT, top, heading, Font.HEADING, 1);
        List<String> lines = new ArrayList<>();
        for (String name :
                summary.conflictNames().skip(ScheduleSummary.MAX_CONFLICT_ROWS).toList()) {
            String entry = Captions.fit(name, font, NAME_WIDTH) + (remaining > 1 ? "," : "");
            int last = lines.size() - 1;
            if (last >= 0 && font.width(lines.get(last) + " " + entry) <= Svg.RIGHT - Svg.LEFT) {
                lines.set(last, lines.get(last) + " " + entry);
            } else if (lines.size() < MAX_LIST_LINES) {
                lines.add(entry);
            } else {
                break;
            }
            remaining--;
        }
        if (remaining > 0) {
            lines.add(more(remaining));
        }
        for (String line : lines) {
            y = svg.paragraph("conflict-list", Svg.LEFT, y, line, font, 1);
        }
        return y;
    }

    private static String more(int count) {
        return "and " + Figures.exact(count) + " more";
    }
}
