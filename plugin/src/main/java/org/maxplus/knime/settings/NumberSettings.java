package org.maxplus.knime.settings;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsNonNegativeValidation;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.maxplus.tables.input.Matching;
import org.maxplus.tables.input.MissingCells;
import org.maxplus.tables.input.Precision;
import org.maxplus.tables.input.ReadOptions;

/** How all inputs are read. */
@LoadDefaultsForAbsentFields
@Layout(Sections.Numbers.class)
public final class NumberSettings implements NodeParameters {
    private static final String NAMES = "Names of rows or columns, with commas";

    enum Missing {
        @Label(
                value = "Machine not used",
                description = "The machine has no part in that product, or there is no such arc.")
        EPSILON,
        @Label(
                value = "Fail",
                description = "The node fails and names the cell. Write -inf for a machine that is not used.")
        FAIL
    }

    enum Unit {
        @Label(value = "None", description = "Plain numbers stay plain, and cannot stand beside durations.")
        NONE(0),
        @Label("Seconds")
        SECONDS(1),
        @Label("Minutes")
        MINUTES(60),
        @Label("Hours")
        HOURS(3600),
        @Label("Days")
        DAYS(86_400);

        private final int seconds;

        Unit(int seconds) {
            this.seconds = seconds;
        }
    }

    enum Mark {
        @Label("Automatic")
        AUTOMATIC,
        @Label("Point")
        POINT,
        @Label("Comma")
        COMMA
    }

    enum Match {
        @Label(value = "Automatic", description = "By label where the labels agree, and otherwise by position.")
        AUTOMATIC,
        @Label(value = "By position", description = "Whatever the labels say.")
        POSITION,
        @Label(value = "By label", description = "The node fails if the labels do not agree.")
        LABEL
    }

    @Widget(
            title = "Unit of plain numbers",
            description = "What a number counts. With a unit, times come out as durations.")
    Unit unit = Unit.NONE;

    @Widget(title = "Missing cells", description = "What a missing cell means.")
    @ValueSwitchWidget
    Missing missingCells = Missing.EPSILON;

    @Widget(title = "Round to decimal places", description = """
            Rounds every input to this many places, from 0 to 15. Without it, numbers are exact up to 9 places; \
            longer ones, such as 1/3 from a formula, are rounded with a warning.""")
    @OptionalWidget(defaultProvider = UsualPlaces.class)
    @NumberInputWidget(minValidation = IsNonNegativeValidation.class, maxValidation = MostPlaces.class)
    Optional<Integer> decimalPlaces = Optional.empty();

    @Widget(title = "Words for not used", description = """
            Your own words or numbers for a machine that has no part in a product, with commas between them, such \
            as 0, -1 or x.""")
    @Advanced
    @TextInputWidget(placeholder = "Such as: 0, -1, x")
    String absent = "";

    @Widget(
            title = "Leave out",
            description = "Rows or columns of any input to leave out, with commas between their names.")
    @Advanced
    @TextInputWidget(placeholder = NAMES)
    String skip = "";

    @Widget(title = "Always read", description = """
            Rows or columns of any input to read as times although they are called like a total, an order number \
            or a due date, with commas between their names.""")
    @Advanced
    @TextInputWidget(placeholder = NAMES)
    String keep = "";

    @Widget(title = "Decimal mark in text", description = "How numbers in String columns, such as 1,250, are written.")
    @ValueSwitchWidget
    @Advanced
    Mark decimalMark = Mark.AUTOMATIC;

    @Widget(title = "Match rows", description = "How the rows of two inputs are paired. Letter case does not count.")
    @ValueSwitchWidget
    @Advanced
    Match match = Match.AUTOMATIC;

    /** New options, with what holds for all inputs. */
    public ReadOptions readOptions() {
        ReadOptions options = new ReadOptions();
        options.dialog = true;
        options.missing = missingCells == Missing.FAIL ? MissingCells.ERROR : MissingCells.EPSILON;
        options.unitSeconds = unit.seconds;
        options.absent = ReadOptions.split(Objects.requireNonNullElse(absent, ""));
        options.skip = ReadOptions.split(Objects.requireNonNullElse(skip, ""));
        options.keep = ReadOptions.split(Objects.requireNonNullElse(keep, ""));
        options.match = match == Match.AUTOMATIC ? Matching.Mode.DETECT : Matching.Mode.valueOf(match.name());
        if (decimalMark != Mark.AUTOMATIC) {
            options.decimalMark = decimalMark == Mark.POINT ? '.' : ',';
        }
        return options;
    }

    public OptionalInt decimalPlaces() {
        return decimalPlaces.map(OptionalInt::of).orElseGet(OptionalInt::empty);
    }

    @Override
    public void validate() throws InvalidSettingsException {
        int places = decimalPlaces.orElse(0);
        if (places < 0 || places > Precision.MAX_PLACES) {
            throw new InvalidSettingsException(
                    "The number of decimal places must be from 0 to " + Precision.MAX_PLACES + ", not " + places + ".");
        }
    }

    static final class UsualPlaces implements OptionalWidget.DefaultValueProvider<Integer> {
        @Override
        public Integer computeState(NodeParametersInput input) {
            return 2;
        }
    }

    static final class MostPlaces extends MaxValidation {
        @Override
        protected double getMax() {
            return Precision.MAX_PLACES;
        }
    }
}
