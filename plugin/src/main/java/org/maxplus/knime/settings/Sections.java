package org.maxplus.knime.settings;

import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Section;

/** The sections of the dialogs, in order. A dialog shows those that it has settings for. */
public interface Sections {
    @Section(title = "Plan")
    interface Planning {}

    @Section(title = "First input")
    @After(Planning.class)
    interface FirstInput {}

    @Section(title = "Second input")
    @After(FirstInput.class)
    interface SecondInput {}

    @Section(title = "All inputs")
    @After(SecondInput.class)
    interface Numbers {}

    @Section(title = "Method")
    @After(Numbers.class)
    interface Method {}

    @Section(title = "Output")
    @After(Method.class)
    interface Output {}
}
