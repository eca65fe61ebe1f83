package org.maxplus.knime.settings;

import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.maxplus.tables.input.RawTable;
import org.maxplus.tables.start.StartChoice;

/** Which start vector to use when none is connected. */
@LoadDefaultsForAbsentFields
public final class StartSettings implements NodeParameters {
    enum StartOption {
        @Label(value = "Automatic", description = """
                Theorem 4.1's start. The solving nodes start from zero instead if both tables have unused cells, or \
                share their machines.""")
        AUTOMATIC,
        @Label(value = "Theorem 4.1", description = "The paper's start. It needs a table with a number in every cell.")
        THEOREM,
        @Label(value = "Optimal", description = "The start with the least possible bound. It needs such a table too.")
        OPTIMAL,
        @Label(value = "Zero", description = "Every machine starts at 0.")
        ZERO,
        @Label(value = "Random", description = "Random start times, the same for the same seed.")
        RANDOM
    }

    @Widget(title = "Start vector", description = """
            The first guess at the start times. It decides how long the search takes and which schedule is found, \
            but not whether one is found. A table at a start port overrules this choice.""")
    @ValueReference(KindReference.class)
    StartOption kind = StartOption.AUTOMATIC;

    @Widget(title = "Seed", description = "The seed of the random start.")
    @Effect(predicate = IsRandom.class, type = Effect.EffectType.SHOW)
    long seed = 1;

    public StartChoice choice(@Nullable RawTable given) {
        return new StartChoice(StartChoice.StartKind.valueOf(kind.name()), seed, given);
    }

    static final class KindReference implements ParameterReference<StartOption> {}

    static final class IsRandom implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer predicates) {
            return predicates.getEnum(KindReference.class).isOneOf(StartOption.RANDOM);
        }
    }
}
