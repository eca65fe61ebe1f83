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
public final class ConflictNotes {

    private static final int NAMES_IN_BANNER = 6;
    private static final int MAX_LIST_LINES = 60;
    private static final double NAME_WIDTH = 200;
    private static final Font CLAIM = Font.BODY.bolder().in(Palette.CONFLICT);
    private static final double TEXT_LEFT = Svg.LEFT + 34;
    private static final double SENTENCE_SPACING = 3;
    private static final int MAX_LINES = 4;

    private ConflictNotes() {}

    /** Returns the y below the banner. */
    static double banner(Svg svg, ScheduleSummary summary, double top) {
        int count = summary.conflicts();
        String claim = count == 1
                ? "This product cannot be synchronised"
                : "These " + Figures.exact(count) + " products cannot be synchronised together";
        String names = summary.conflictNames()
                .limit(NAMES_IN_BANNER)
                .map(name -> Captions.fit(name, CLAIM, NAME_WIDTH))
                .collect(Collectors.joining(", "));
        String text = "Conflict. " + claim + ": " + names
                + (count > NAMES_IN_BANNER ? " " + more(count - NAMES_IN_BANNER) : "");
        return banner(svg, text, List.of(), top);
    }

    /** Draws a claim and the sentences that explain it on a tinted ground, and returns the y below. */
    public static double banner(Svg svg, String claim, List<String> sentences, double top) {
        double height = height(claim, CLAIM) + 14;
        for (String sentence : sentences) {
            height += height(sentence, Font.BODY) + SENTENCE_SPACING;
        }
        svg.rect("banner", Svg.LEFT, top, Svg.RIGHT - Svg.LEFT, height, Palette.CONFLICT_TINT);
        Marks.conflict(svg, Svg.LEFT + 17, top + 15);
        double y = svg.paragraph("conflict-note", TEXT_LEFT, top + 7, claim, CLAIM, MAX_LINES);
        for (String sentence : sentences) {
            y = svg.paragraph("conflict-sentence", TEXT_LEFT, y + SENTENCE_SPACING, sentence, Font.BODY, MAX_LINES);
        }
        return top + height;
    }

    private static double height(String text, Font font) {
        return Captions.wrap(text, font, Svg.RIGHT - TEXT_LEFT, MAX_LINES).size() * font.lineHeight();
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
