package org.maxplus.knime.tests;

import java.nio.file.Path;
import org.knime.core.node.NodeSettings;

/** Adds KNIME's own nodes to a flow, set up as an analyst would. */
record BaseNodes(Flow flow) {
    private static final String NODES = "org.knime.base.node.";

    /** Sums the whole numbers under "Time" by Product and Machine, and names the columns in KNIME's default way. */
    FlowNode pivot(FlowNode source, Path emptyFolder) throws Exception {
        NodeSettings settings;
        try (Flow example = Flow.importInto(emptyFolder, Flow.ROOT.resolve("workflows/two-production-lines.knwf"))) {
            settings = example.all("Pivot").get(0).settings();
        }
        return flow.add(NODES + "preproc.pivot.Pivot2NodeFactory", source)
                .load(settings)
                .set("aggregationColumn/columnNames", new String[] {"Time"})
                .set("aggregationColumn/aggregationMethod", new String[] {"Sum_V2.5.2"})
                .set("columnNamePolicy", "Aggregation method (column name)")
                .set("column_name_option", "Pivot name+Aggregation name");
    }

    FlowNode joinByProduct(FlowNode left, FlowNode right) throws Exception {
        FlowNode joiner = flow.add(NODES + "preproc.joiner3.Joiner3NodeFactory", left, right);
        NodeSettings settings = joiner.settings();
        NodeSettings criterion = settings.getNodeSettings("model")
                .getNodeSettings("matchingCriteria")
                .getNodeSettings("0");
        choose(criterion, "leftTableColumnV2", "Product");
        choose(criterion, "rightTableColumnV2", "Product");
        settings.getNodeSettings("model").addString("outputRowOrder", "LEFT_RIGHT");
        return joiner.load(settings);
    }

    /** Keeps the rows whose text in a column is also in the reference's column of that name. */
    FlowNode filter(FlowNode source, String column, FlowNode reference) throws Exception {
        FlowNode filter = flow.add(NODES + "preproc.filter.rowref.RowFilterRefNodeFactory", source, reference);
        NodeSettings settings = filter.settings();
        choose(settings.getNodeSettings("model"), "dataTableColumnV2", column);
        choose(settings.getNodeSettings("model"), "referenceTableColumnV2", column);
        return filter.load(settings);
    }

    FlowNode rename(FlowNode source, String from, String to) throws Exception {
        FlowNode renamer = flow.add(NODES + "preproc.column.renamer.ColumnRenamerNodeFactory", source);
        NodeSettings settings = renamer.settings();
        var renaming =
                settings.getNodeSettings("model").addNodeSettings("renamings").addNodeSettings("0");
        renaming.addString("oldName", from);
        renaming.addString("newName", to);
        return renamer.load(settings);
    }

    /** Starts a loop that gives one row at a time. */
    FlowNode eachRow(FlowNode source) throws Exception {
        return flow.add(NODES + "meta.looper.chunk.LoopStartChunkNodeFactory", source);
    }

    FlowNode loopEnd(FlowNode source, int port) throws Exception {
        return flow.add(NODES + "meta.looper.LoopEndDynamicNodeFactory").connect(0, source, port);
    }

    FlowNode breakpoint(FlowNode source, String variable, String value) throws Exception {
        return flow.add(NODES + "flowcontrol.breakpoint.BreakpointNodeFactory", source)
                .set("Enabled", true)
                .set("Variable Name", variable)
                .set("Variable Value", value)
                .set("BreakPoint", "variable matches value");
    }

    private static void choose(NodeSettings group, String key, String column) {
        var choice = group.addNodeSettings(key);
        choice.addString("regularChoice", column);
        choice.addString("specialChoice_Internals", null);
    }
}
