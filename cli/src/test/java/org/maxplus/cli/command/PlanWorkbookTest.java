package org.maxplus.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxplus.cli.read.workbook.SheetTranscript;

/**
 * A planner's own workbook, with no flag. These are the lines of {@link PlanCommandTest} in minutes: from a start at 0
 * the chair is done after 12 minutes, and the table after 6.
 */
class PlanWorkbookTest {
    private static final String WOOD = "Wood=Item,Saw,Drill/Chair,0:03,0:05/Table,0:06,0:02";
    private static final String FABRIC = "Fabric=Item,Sew/Chair,0:11/Table,0:01";

    @TempDir
    Path folder;

    /** Each sheet is its name, "=", and its rows with "/" between them. */
    private Shell.Result plan(String flags, String... sheets) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("book.xlsx"));
                Workbook book = new Workbook(out, "test", "1.0")) {
            for (String text : sheets) {
                Worksheet sheet = book.newWorksheet(text.split("=")[0]);
                String[] rows = text.split("=")[1].split("/");
                for (int i = 0; i < rows.length; i++) {
                    String[] cells = rows[i].split(",");
                    for (int j = 0; j < cells.length; j++) {
                        sheet.value(i, j, cells[j]);
                    }
                }
            }
        }
        return new Shell(folder).run("plan ./book.xlsx" + flags);
    }

    @Test
    void theShippedWorkbookComesBackWithRealTimeCells() throws IOException {
        Files.copy(Path.of("../examples/bike-shop.xlsx"), folder.resolve("shop.xlsx"));
        Shell.Result result = new Shell(folder).run("plan ./shop.xlsx --out ./plan.xlsx");

        assertThat(result.err()).contains("Trailer").hasLineCount(1);
        // Welding may start at 6:00 and takes two hours.
        assertThat(SheetTranscript.of(folder.resolve("plan.xlsx"), "products").get(3))
                .startsWith("4: 'Cargo bike' 2027-03-01T08:00 2027-03-01T07:50 PT10M 2027-03-01T10:00 PT0S");
    }

    @Test
    void datesWithoutAStartArePlannedBackwards() throws IOException {
        Shell.Result result =
                plan("", WOOD, FABRIC, "Due dates=Item,Due/Chair,2027-03-02 00:05/Table,2027-03-09 12:00");

        assertThat(result.out())
                .startsWith("Every pair finishes within 4 minutes, and nothing is late.")
                .contains("Work starts at 2027-03-01 23:53, and the last product is done at 2027-03-02 00:05.");
        assertThat(result.err())
                .contains("works back from the dates, to 2027-03-01 23:53")
                .hasLineCount(1);
    }

    @Test
    void aLatestStartAlsoPlacesThePlan() throws IOException {
        assertThat(plan("", WOOD, FABRIC, "Machines=Machine,Latest/Drill,2027-03-02 08:04")
                        .out())
                .contains("within 4 minutes", "Work starts at 2027-03-02 08:00");
    }

    @Test
    void anEarliestStartComesBeforeAFarDueDate() throws IOException {
        Shell.Result result = plan(
                "", WOOD, FABRIC, "Orders=Item,Due/Chair,2027-03-09", "Machines=Machine,Earliest/Saw,2027-03-02 08:00");

        assertThat(result.out()).contains("Work starts at 2027-03-02 08:00");
        assertThat(result.err()).contains("no earliest start may start from 2027-03-02 08:00", "each means 00:00");
    }

    @Test
    void timesOfDaySayWhatWasAssumed() throws IOException {
        String due = "Products=Item,Due/Chair,05:00";

        assertThat(plan("", WOOD, FABRIC, due).err()).contains("the plan starts at 00:00");
        assertThat(plan(" --start-at 22:00", WOOD, FABRIC, due).err())
                .contains("Due before any machine may start: \"Chair\"")
                .hasLineCount(1);
    }

    @Test
    void otherSheetsAndColumnsAreLeftOutAloud() throws IOException {
        Shell.Result result = plan(
                " --start-at 06:00",
                "Read me=Plan for March/Ask first",
                "Orders=Order no.,Customer,Product,Ship by/17,Acme,Chair,06:10",
                WOOD,
                FABRIC,
                "Machines=Machine,Cost/Saw,3");

        assertThat(result.out())
                .contains(
                        "1 product is late, by 2 minutes",
                        "Late: \"Chair\".",
                        "Line A is \"Wood\", and line B is \"Fabric\".");
        assertThat(result.err())
                .contains("\"Order no.\", \"Customer\"", "\"Read me\" was not read", "\"Machines\" was not read");
    }

    @Test
    void aPlainToleranceBesideDurationsIsNamedByItsFlag() throws IOException {
        assertThat(plan(" --tolerance 15", WOOD, FABRIC).err()).contains("--tolerance: 15 is a plain number");
    }

    @Test
    void aLineGoesByItsOwnName() throws IOException {
        String both = "Orders=Line,Item,Machine,Time,Due/Wood,Chair,Saw,3,50/Fabric,Chair,Saw,4,50";

        assertThat(plan(" --json", both, "Machines=Line,Machine,Earliest/fabric,Saw,20")
                        .out())
                .contains("\"x\":[21],\"y\":[20]");
        assertThat(plan("", both, "Machines=Line,Machine,Earliest/Metal,Saw,20").err())
                .contains("A2", "\"Wood\", \"Fabric\", A or B, not \"Metal\"");
    }

    @Test
    void aFlagReplacesTheWorkbooksOwnLimits() throws IOException {
        new Shell(folder).with("later", "Item,Due\nChair,06:30\n");
        Shell.Result result =
                plan(" --start-at 06:00 --products ./later", WOOD, FABRIC, "Products=Item,Due/Chair,06:10");

        assertThat(result.out()).contains("nothing is late");
        assertThat(result.err()).contains("#Products was left out");
    }
}
