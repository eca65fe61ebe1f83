package org.maxplus.tables.solutions;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.maxplus.tables.input.Labels;
import org.maxplus.tables.result.Column;
import org.maxplus.tables.result.Lists;
import org.maxplus.tables.result.Schema;
import org.maxplus.tables.solve.Form;

/**
 * The machines whose start times a generator lists.
 *
 * @param onB those that follow A's; null if both sides share the machines
 */
public record Variables(Labels onA, @Nullable Labels onB) {
    public static Variables of(Form form, Labels ofA, Labels ofB) {
        return form == Form.TWO_LINES ? new Variables(ofA, ofB) : new Variables(ofA.given() ? ofA : ofB, null);
    }

    /** A table's own columns, and then one for each machine. */
    public List<Column> columns(Schema<?> table) {
        List<Column> columns = new ArrayList<>(table.columns());
        names().forEach(name -> columns.add(new Column(name, Column.Type.TIME)));
        return columns;
    }

    /** With two lines each name says its line, since both may have a machine of one name. */
    List<String> names() {
        Labels second = onB;
        if (second == null) {
            return Lists.onDemand(onA.size(), onA::get);
        }
        return Lists.onDemand(
                onA.size() + second.size(),
                j -> j < onA.size() ? "A: " + onA.get(j) : "B: " + second.get(j - onA.size()));
    }
}
