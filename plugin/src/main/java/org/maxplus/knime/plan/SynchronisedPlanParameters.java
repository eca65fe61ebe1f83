package org.maxplus.knime.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.maxplus.knime.settings.Sections;
import org.maxplus.knime.settings.TwoTables;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.input.Records;
import org.maxplus.tables.input.layout.TableLayout;
import org.maxplus.tables.plan.PlanOptions;

/** The fields' names are the keys in saved workflows. */
@LoadDefaultsForAbsentFields
final class SynchronisedPlanParameters extends TwoTables {
    enum IfNoPlan {
        @Label(value = "Warn", description = "The node warns, and its tables mark the limits in conflict.")
        WARN,
        @Label(value = "Fail", description = "The node fails, and names the limits in conflict.")
        FAIL
    }

    @Widget(title = "Start at: the earliest start of the machines", description = """
            The earliest start of every machine that has none of its own: a number, a time of day such as 06:00, \
            or a date and time such as 2026-03-02 06:00. If empty it is 0, or with dates a start that meets them.""")
    @Layout(Sections.Planning.class)
    @TextInputWidget(placeholder = "Such as 06:00 or 2026-03-02 06:00")
    String startAt = "";

    @Widget(title = "Tolerance: the longest wait between the lines", description = """
            The longest wait of every product that has no limit of its own: a number, or a time such as 15 min. \
            Within it, due dates come before short waits. If empty, the least possible one is found.""")
    @Layout(Sections.Planning.class)
    @TextInputWidget(placeholder = "Such as 15 min. If empty, the least possible")
    String tolerance = "";

    @Widget(title = "Just in time: as late as the due dates allow", description = """
            Finishes as late as the due dates allow, and not as early as possible. Every product needs a due date.""")
    @Layout(Sections.Planning.class)
    boolean justInTime;

    @Widget(title = "If there is no plan", description = "What happens if the limits cannot all be kept.")
    @ValueSwitchWidget
    @Layout(Sections.Output.class)
    IfNoPlan ifNoPlan = IfNoPlan.WARN;

    PlanOptions options(@Nullable Records products, @Nullable Records machines) {
        return new PlanOptions(
                products,
                machines,
                List.of(),
                time("Tolerance", tolerance),
                time("Start at", startAt),
                justInTime,
                numbers.decimalPlaces());
    }

    private @Nullable RawTable time(String setting, @Nullable String text) {
        return text == null || text.isBlank()
                ? null
                : TableLayout.time("The setting " + setting, text, numbers.readOptions());
    }
}
