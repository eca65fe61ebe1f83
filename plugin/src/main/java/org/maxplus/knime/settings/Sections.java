package org.maxplus.knime.settings;

import org.knime.node.parameters.Advanced;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;

/**
 * The sections of the dialogs, in order. A dialog shows those that it has settings for. A node's own choices come first,
 * as the inputs take two screens and are mostly read without any setting.
 */
public interface Sections {
    @Section(title = "Plan")
    interface Planning {}

    @Section(title = "System")
    @After(Planning.class)
    interface Problem {}

    @Section(title = "Start")
    @After(Problem.class)
    interface Start {}

    @Section(title = "Result")
    @After(Start.class)
    interface Output {}

    @Section(title = "First input")
    @After(Output.class)
    interface FirstInput {}

    @Section(title = "Second input")
    @After(FirstInput.class)
    interface SecondInput {}

    @Section(title = "Reading the cells")
    @After(SecondInput.class)
    interface Numbers {}

    @Section(title = "Search")
    @After(Numbers.class)
    @Advanced
    interface Method {}
}
