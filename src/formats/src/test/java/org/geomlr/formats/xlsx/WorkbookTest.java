package org.geomlr.formats.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geomlr.formats.layers.Fixtures.assertRefused;
import static org.geomlr.formats.layers.Fixtures.lines;
import static org.geomlr.formats.layers.Fixtures.zip;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import org.geomlr.engine.InputException;
import org.geomlr.formats.ClassTables;
import org.geomlr.formats.Vectors;
import org.geomlr.formats.bytes.ScratchFolder;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.vector.Layer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    private static final String STRINGS = "<sst><si><t>lon</t></si><si><t>lat</t></si><si><t>class</t></si>"
            + "<si><r><t xml:space='preserve'>open </t></r><r><t>water</t></r><rPh><t>reading</t></rPh></si></sst>";

    private static final String POINTS = """
            <row r='1'><c r='A1' t='inlineStr'><is><t>Field work</t></is></c></row>
            <row r='3'><c r='B3' t='s'><v>0</v></c><c r='C3' t='s'><v>1</v></c><c r='D3' t='s'><v>2</v></c></row>
            <row r='4'><c r='B4'><v>1.1000000000000001</v></c><c r='C4'><f>1+1</f><v>2</v></c><c r='D4' t='s'><v>3</v></c>
              <c r='AA4' t='str'><v>a remark</v></c></row>
            <row><c/><c><v>3</v></c><c t='str'><v>4.5</v></c><c t='e'><v>#N/A</v></c></row>""";

    @TempDir
    Path folder;

    private static Path workbook(Path folder, String first, String second) throws IOException {
        return zip(
                folder.resolve("a.xlsx"),
                "xl/workbook.xml",
                "<workbook><sheets><sheet name='May' r:id='a'/><sheet name='June' r:id='b'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='worksheets/1.xml'/><Relationship Id='b' Target='/xl/worksheets/2.xml'/></Relationships>",
                "xl/sharedStrings.xml",
                STRINGS,
                "xl/worksheets/1.xml",
                "<worksheet><sheetData>" + first + "</sheetData></worksheet>",
                "xl/worksheets/2.xml",
                "<x:worksheet><x:sheetData>" + second + "</x:sheetData></x:worksheet>");
    }

    @Test
    void theSheetThatNamesCoordinatesIsRead() throws IOException {
        Layer layer = Vectors.read(workbook(folder, "", POINTS));
        assertThat(lines(layer)).containsExactly("POINT (1.1 2) [open water]", "POINT (3 4.5) [null]");
        assertThat(layer.schema().crs()).isEqualTo(Crs.epsg(4326));
    }

    @Test
    void severalSheetsAreLayers() throws IOException {
        Path file = workbook(folder, POINTS, POINTS);
        assertRefused(file, "several layers", "May, June");
        assertThat(Vectors.readAll(file, List.of("all"), null))
                .extracting(layer -> layer.schema().name())
                .containsExactly(file + ":May", file + ":June");
        assertThat(Vectors.read(file, "june", null).features()).hasSize(2);
    }

    @Test
    void aSheetMayBeAClassTable() throws IOException {
        String table =
                "<row><c t='str'><v>code</v></c><c t='s'><v>2</v></c></row><row><c><v>7</v></c><c t='s'><v>3</v></c></row>";
        assertThat(ClassTables.read(workbook(folder, POINTS, table)).classes())
                .containsExactly(new MapClass(7, "open water", MapClass.NO_COLOR));
    }

    @Test
    void whatIsNoWorkbookOfPlacesIsRefused() throws IOException {
        assertRefused(workbook(folder, "", ""), "no line that names its coordinates");
        assertRefused(workbook(folder, "<row><c r='A1' t='s'><v>9</v></c></row>", ""), "damaged", "A1");
        assertRefused(Files.writeString(folder.resolve("b.xlsx"), "x,y"), "not an Excel workbook");
    }

    @Property(seed = "1", tries = 60)
    void aChangedLetterGivesALayerOrAMessage(
            @ForAll @IntRange(max = 999) int at, @ForAll @Chars({'<', '9', 'Z', '\'', '-', ' '}) char letter)
            throws IOException {
        StringBuilder sheet = new StringBuilder(POINTS);
        sheet.setCharAt(at % sheet.length(), letter);
        try (ScratchFolder scratch = ScratchFolder.create()) {
            assertThat(Vectors.read(workbook(scratch.folder(), sheet.toString(), ""))
                            .features())
                    .hasSizeLessThan(3);
        } catch (InputException e) {
            assertThat(e).hasMessageContaining("a.xlsx");
        }
    }
}
