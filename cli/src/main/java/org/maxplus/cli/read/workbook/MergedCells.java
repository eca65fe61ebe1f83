package org.maxplus.cli.read.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.maxplus.cli.read.workbook.SheetSurvey.Merge;

/**
 * Gives the value of merged cells, which only their first holds, to the others: a time to all of them, and other text
 * to those below, so that a title stays one cell. A row or column with no value of its own is mere spacing, and gets none.
 */
final class MergedCells {
    private final SheetSurvey survey;
    private final CellValues values;
    private final Map<Integer, List<Merge>> byTop;
    private final Map<Merge, StoredCell> open = new HashMap<>();
    private final Set<Merge> spreadTimes = new LinkedHashSet<>();

    MergedCells(SheetSurvey survey, CellValues values) {
        this.survey = survey;
        this.values = values;
        byTop = survey.merges().stream().collect(Collectors.groupingBy(Merge::top));
    }

    /** The cells of a row, in order. Rows must come in order too. */
    List<StoredCell> fill(int row, List<StoredCell> own) {
        open.keySet().removeIf(merge -> merge.bottom() < row);
        if (open.isEmpty() && !byTop.containsKey(row)) {
            return own;
        }
        TreeMap<Integer, StoredCell> cells = new TreeMap<>();
        own.forEach(cell -> cells.put(cell.column(), cell));
        for (Merge merge : byTop.getOrDefault(row, List.of())) {
            StoredCell first = cells.get(merge.left());
            if (first != null && merge.right() >= merge.left()) {
                open.put(merge, first);
            }
        }
        open.forEach((merge, first) -> spread(merge, first, row, cells));
        return new ArrayList<>(cells.values());
    }

    private void spread(Merge merge, StoredCell first, int row, TreeMap<Integer, StoredCell> cells) {
        // LibreOffice can keep values under merged cells, where nobody sees them.
        cells.subMap(merge.left(), merge.right() + 1).clear();
        boolean time = values.couldBeTime(first);
        int right = time ? merge.right() : merge.left();
        for (int j = merge.left(); j >= 0 && j <= right; j = survey.nextUsedColumn(j + 1)) {
            cells.put(j, new StoredCell(j, first.type(), first.style(), first.value(), first.formula()));
            if (time && (row > merge.top() || j > merge.left())) {
                spreadTimes.add(merge);
            }
        }
    }

    List<String> warnings() {
        if (spreadTimes.isEmpty()) {
            return List.of();
        }
        String more = spreadTimes.size() == 1 ? "" : ", and likewise in " + (spreadTimes.size() - 1) + " more places";
        return List.of("the merged cells " + spreadTimes.iterator().next() + " each have their one value" + more + ".");
    }
}
