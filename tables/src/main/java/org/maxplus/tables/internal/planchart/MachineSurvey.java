package org.maxplus.tables.internal.planchart;

import java.math.BigDecimal;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.maxplus.tables.internal.gantt.Lane;

/** Which machines of each line get a row, and between which times all of them start. */
final class MachineSurvey {

    private static final int MAX_ROWS = 200;
    private static final int MAX_ROWS_WITHOUT_PLAN = 30;
    private static final int CONFLICT_ROWS = 30;
    private static final int ROWS_OF_A_KIND = 5;

    private final Extent starts = new Extent();
    private final boolean selection;
    private final List<MachineEntry> rowsA;
    private final List<MachineEntry> rowsB;
    private final int total;
    private int conflicts;

    MachineSurvey(PlanChart chart) {
        total = chart.machinesA().size() + chart.machinesB().size();
        selection = total > (chart.hasPlan() ? MAX_ROWS : MAX_ROWS_WITHOUT_PLAN);
        rowsA = selection ? select(chart.machinesA(), chart.hasPlan()) : List.copyOf(chart.machinesA());
        rowsB = selection ? select(chart.machinesB(), chart.hasPlan()) : List.copyOf(chart.machinesB());
    }

    private List<MachineEntry> select(List<MachineEntry> machines, boolean hasPlan) {
        SortedSet<Integer> chosen = new TreeSet<>();
        Shortlist firstToStart = new Shortlist(ROWS_OF_A_KIND);
        Shortlist lastToEnd = new Shortlist(ROWS_OF_A_KIND);
        Shortlist tightest = new Shortlist(ROWS_OF_A_KIND);
        for (int j = 0; j < machines.size(); j++) {
            MachineEntry machine = machines.get(j);
            starts.include(machine.start());
            if (machine.inConflict()) {
                conflicts++;
                if (chosen.size() < CONFLICT_ROWS) {
                    chosen.add(j);
                }
            }
            if (machine.start() != null && machine.end() != null) {
                firstToStart.offer(j, machine.start().negate());
                lastToEnd.offer(j, machine.end());
            }
            BigDecimal slack = machine.slack();
            if (slack != null) {
                tightest.offer(j, slack.negate());
            } else if (!hasPlan && machine.earliest() != null) {
                tightest.offer(j, machine.earliest());
            }
        }
        List.of(firstToStart, lastToEnd, tightest).forEach(list -> chosen.addAll(list.indices()));
        return chosen.stream().map(machines::get).toList();
    }

    boolean isSelection() {
        return selection;
    }

    List<MachineEntry> rows(Lane lane) {
        return lane.choose(rowsA, rowsB);
    }

    int total() {
        return total;
    }

    /** Counted only for a selection, as are the {@link #starts()}. */
    int conflicts() {
        return conflicts;
    }

    Extent starts() {
        return starts;
    }
}
