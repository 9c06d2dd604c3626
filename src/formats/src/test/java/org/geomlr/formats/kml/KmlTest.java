package org.geomlr.formats.kml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geomlr.formats.layers.Fixtures.assertRefused;
import static org.geomlr.formats.layers.Fixtures.lines;
import static org.geomlr.formats.layers.Fixtures.zip;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.geomlr.engine.InputException;
import org.geomlr.formats.Vectors;
import org.geomlr.formats.bytes.ScratchFolder;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KmlTest {
    private static final String POINT = "<Point><coordinates>1,2,0</coordinates></Point>";

    @TempDir
    Path folder;

    private static String kml(String body) {
        return "\n<?xml version='1.0' encoding='UTF-8'?><kml xmlns='http://www.opengis.net/kml/2.2'><Document><name>My places</name>"
                + body + "</Document></kml>";
    }

    private static String in(String name, String body) {
        return "<Folder><name>" + name + "</name>" + body + "</Folder>";
    }

    private static String placemark(String body) {
        return "<Placemark>" + body + "</Placemark>";
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("a.kml"), text);
    }

    @Test
    void foldersBelowTheSharedOnesAreAField() throws IOException {
        String untitled = placemark("<name>Untitled Placemark</name>" + POINT);
        Layer layer = Vectors.read(file(kml(in("Labels", in("forêt", untitled + untitled) + in("water", untitled)))));
        assertThat(layer.schema().fields()).containsExactly(Field.text("folder"));
        assertThat(lines(layer)).containsExactly("POINT (1 2) [forêt]", "POINT (1 2) [forêt]", "POINT (1 2) [water]");
        assertThat(layer.schema().crs()).isEqualTo(Crs.epsg(4326));
    }

    @Test
    void attributesComeFromDataSchemasAndArcGisTables() throws IOException {
        Layer layer = Vectors.read(
                file(kml(placemark("<ExtendedData><Data name='class'><value>1.10</value></Data></ExtendedData>" + POINT)
                        + placemark(
                                "<ExtendedData><SchemaData><SimpleData name='class'>b</SimpleData></SchemaData></ExtendedData>"
                                        + POINT)
                        + placemark(
                                "<description><![CDATA[<table><tr><td>head</td></tr><tr bgcolor='#D4E4F3'>\n<td>class</td>\n<td>c &amp; d</td>\n</tr></table>]]></description>"
                                        + POINT))));
        assertThat(lines(layer)).containsExactly("POINT (1 2) [1.10]", "POINT (1 2) [b]", "POINT (1 2) [c & d]");
    }

    @Test
    void aPolygonKeepsItsHolesAndLosesThePointOfItsLabel() throws IOException {
        String polygon = """
                <kml:Polygon><outerBoundaryIs><LinearRing><coordinates>
                  0,0,5 9, 0, 5	9,9,5
                </coordinates></LinearRing></outerBoundaryIs>
                <innerBoundaryIs><LinearRing><coordinates>5,1 8,1 8,4 5,1</coordinates></LinearRing></innerBoundaryIs></kml:Polygon>""";
        assertThat(lines(Vectors.read(file(kml(placemark("<MultiGeometry>" + POINT + polygon + "</MultiGeometry>"))))))
                .containsExactly("POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 8 1, 8 4, 5 1)) []");
    }

    @Test
    void everyDocumentOfAKmzIsRead() throws IOException {
        String link = "<NetworkLink><Link><href>layers/a.kml</href></Link></NetworkLink>";
        Layer layer = Vectors.read(zip(
                folder.resolve("a.kmz"),
                "doc.kml",
                kml(link),
                "layers/a.kml",
                kml(placemark("<name>a</name>" + POINT))));
        assertThat(lines(layer)).containsExactly("POINT (1 2) [a]");
        assertThat(layer.notices()).isEmpty();
        assertRefused(file(kml(link)), "follows no links");
    }

    @Test
    void whatIsBrokenOrBeyondTheLimitsIsRefused() throws IOException {
        assertRefused(file("<!DOCTYPE kml [<!ENTITY a 'b'>]><kml>&a;</kml>"), "entities");
        assertRefused(file(kml("<Folder>".repeat(200))), "nested");
        assertRefused(file(kml(placemark(POINT)).substring(0, 140)), "not valid XML", "cut short");
        assertRefused(file(kml(placemark("<Point><coordinates>1;2</coordinates></Point>"))), "feature 1", "\"1;2\"");
        assertRefused(zip(folder.resolve("a.kmz"), "../doc.kml", kml("")), "points outside");
    }

    @Property(seed = "1", tries = 100)
    void aChangedByteGivesALayerOrAMessage(@ForAll @IntRange(max = 999) int at, @ForAll byte value) throws IOException {
        byte[] bytes = kml(in("a", placemark("<name>b</name>" + POINT))).getBytes(StandardCharsets.UTF_8);
        bytes[at % bytes.length] = value;
        try (ScratchFolder scratch = ScratchFolder.create()) {
            assertThat(Vectors.read(Files.write(scratch.folder().resolve("a.kml"), bytes))
                            .features())
                    .hasSize(1);
        } catch (InputException e) {
            assertThat(e).hasMessageContaining("a.kml");
        }
    }
}
