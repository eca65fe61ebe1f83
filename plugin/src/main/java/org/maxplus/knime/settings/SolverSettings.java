package org.maxplus.knime.settings;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.OptionalWidget;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation.IsPositiveIntegerValidation;
import org.maxplus.core.Status;
import org.maxplus.tables.input.InputException;
import org.maxplus.tables.result.Row;
import org.maxplus.tables.result.TimeScale;
import org.maxplus.tables.solve.SolveOptions;
import org.maxplus.tables.solve.SolveResult;
import org.maxplus.tables.start.StartChoice;

/** How the two nodes that run the Alternating Method run it. */
@LoadDefaultsForAbsentFields
public final class SolverSettings implements NodeParameters {
    enum Method {
        @Label(value = "With shortcuts", description = "The same answer, but it leaps where the iteration only creeps.")
        AUTO,
        @Label(value = "As in the paper", description = "Every iteration is run and counted, as in the paper.")
        ALTERNATING
    }

    enum IfUnsolved {
        @Label(
                value = "Warn",
                description = "The node warns. Its solution is empty unless a partial or nearest one is found.")
        WARN,
        @Label(value = "Fail", description = "The node fails.")
        FAIL
    }

    @Widget(title = "Method", description = "How the iterations are run.")
    @ValueSwitchWidget
    @Layout(Sections.Method.class)
    Method method = Method.AUTO;

    @Widget(title = "Limit the iterations", description = "Stops after this many, with the status <i>undecided</i>.")
    @OptionalWidget(defaultProvider = UsualLimit.class)
    @NumberInputWidget(minValidation = IsPositiveIntegerValidation.class)
    @Layout(Sections.Method.class)
    Optional<Long> maxIterations = Optional.empty();

    @Widget(title = "If there is no solution", description = "What happens with any status but <i>solved</i>.")
    @ValueSwitchWidget
    @Layout(Sections.Output.class)
    IfUnsolved ifUnsolved = IfUnsolved.WARN;

    @Widget(
            title = "Output the trace",
            description = "Fills the Trace port with every machine's start time after each iteration.")
    @Layout(Sections.Method.class)
    boolean trace;

    /** The options, which hand the trace's rows to the consumer if a trace is wanted. */
    public SolveOptions options(
            StartChoice start, NumberSettings numbers, boolean forChart, Function<TimeScale, Consumer<Row>> traceRows) {
        return new SolveOptions(
                start,
                method == Method.AUTO,
                maxIterations.map(OptionalLong::of).orElseGet(OptionalLong::empty),
                numbers.decimalPlaces(),
                forChart,
                trace ? traceRows : null);
    }

    /** Fails or warns, as set, unless the system is solved. */
    public void judge(SolveResult result, Consumer<String> warnings) {
        if (result.status() == Status.SOLVED) {
            return;
        }
        if (ifUnsolved == IfUnsolved.FAIL) {
            throw new InputException(result.message());
        }
        warnings.accept(result.message());
    }

    @Override
    public void validate() throws InvalidSettingsException {
        long limit = maxIterations.orElse(1L);
        if (limit < 1) {
            throw new InvalidSettingsException("The iteration limit must be at least 1, not " + limit + ".");
        }
    }

    static final class UsualLimit implements OptionalWidget.DefaultValueProvider<Long> {
        @Override
        public Long computeState(NodeParametersInput input) {
            return 10_000L;
        }
    }
}
