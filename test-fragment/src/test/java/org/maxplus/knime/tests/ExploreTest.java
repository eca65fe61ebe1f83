package org.maxplus.knime.tests;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExploreTest extends InFlow {
    @Test
    void dump() throws Exception {
        String b = "org.knime.base.node.";
        StringBuilder out = new StringBuilder();
        for (String f : List.of(
                ALTERNATING,
                b + "io.filehandling.csv.reader.CSVTableReaderNodeFactory",
                b + "io.filehandling.csv.writer.CSVWriter2NodeFactory",
                b + "meta.looper.group.GroupLoopStartNodeFactory",
                b + "meta.looper.LoopEndDynamicNodeFactory",
                b + "preproc.filter.column.DataColumnSpecFilterNodeFactory",
                b + "preproc.pivot.Pivot2NodeFactory",
                b + "preproc.filter.nominal.NominalValueRowSplitterNodeFactory",
                b + "flowvariable.appendvariabletotable4.AppendVariableToTable4NodeFactory")) {
            try {
                FlowNode n = flow.add(f);
                if (n.container().getNrInPorts() > 1) {
                    n.connect(0, lineA(), 0);
                }
                if (f == ALTERNATING) {
                    n.connect(1, lineB(), 0);
                    out.append(n.dialog()).append("\n");
                }
                var bytes = new java.io.ByteArrayOutputStream();
                n.settings().getNodeSettings("model").saveToXML(bytes);
                out.append("#### " + f + "\n" + bytes);
            } catch (Throwable e) {
                out.append("#### " + f + e + "\n");
                e.printStackTrace();
            }
        }
        Files.writeString(Path.of("/tmp/explore.txt"), out);
    }
}
