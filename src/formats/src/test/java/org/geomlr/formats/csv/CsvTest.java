package org.geomlr.formats.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geomlr.formats.layers.Fixtures.assertRefused;
import static org.geomlr.formats.layers.Fixtures.firstValues;
import static org.geomlr.formats.layers.Fixtures.lines;
import static org.geomlr.formats.layers.Fixtures.points;
import static org.geomlr.formats.layers.Fixtures.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.geomlr.engine.message.Notice;
import org.geomlr.formats.Vectors;
import org.geomlr.formats.bytes.ScratchFolder;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.vector.Layer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("a.csv"), text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y,class\n1234.5,2,Forêt\n3,4,Open water",
                "\uFEFFX;Y;class\r\n1234,5;2;Forêt\r\n3;4;Open water\r\n;;\r\n",
                "sep=;\nEasting (m);Northing (m);class\n1.234,5;2;Forêt\n3;4;Open water",
                "Field work, \"May\n\nclass\tPOINT_Y\tPOINT_X\rForêt\t2\t1 234,5\r\rOpen water\t4\t3\r",
                ",\"x\",\"y\",\"class\",,\n,\"1,234.5\", 2 , Forêt ,,\n# checked\n,\"3\",\"4\",\"Open water\"",
                "x   y  class\n 1234.5  2  Forêt\n3 4 \"Open water\"",
                "x|y|class\n1.2345E+03|2|Forêt\nx|y|class\n3|4|Open water",
                "WKT;class\nPOINT (1234.5 2);Forêt\nPointZ (3 4 5);Open water"
            })
    void resavingsReadAlike(String text) throws IOException {
        Layer layer = Vectors.read(file(text));
        assertThat(lines(layer)).containsExactly("POINT (1234.5 2) [Forêt]", "POINT (3 4) [Open water]");
        assertThat(layer.schema().crs()).isNull();
    }

    @Test
    void longitudeAndLatitudeAreWgs84InEitherOrder() throws IOException {
        Layer layer = Vectors.read(file("Lat;Lon;class\n52,123;13,456;1"));
        assertThat(lines(layer)).containsExactly("POINT (13.456 52.123) [1]");
        assertThat(layer.schema().crs()).isEqualTo(Crs.epsg(4326));
    }

    @Test
    void aChoiceOfColumnsIsReported() throws IOException {
        Layer layer = Vectors.read(file("x,y,lon,lat\n380000,5800000,13,52"));
        assertThat(lines(layer)).containsExactly("POINT (13 52) [380000, 5800000]");
        assertThat(layer.notices()).singleElement().asString().contains("lon and lat were used");
    }

    @Test
    void columnsAreTypedByAllTheirCells() throws IOException {
        Layer layer = Vectors.read(file("x;y;a;b;c;d;e\n1;2;3;3;3;007;NA\n;;4;4,5;4a;8;\"NA\"\n1;2;5"));
        assertThat(layer.features().get(0).values()).containsExactly(3L, 3.0, "3", "007", null);
        assertThat(lines(layer)).endsWith("- [4, 4.5, 4a, 8, NA]", "POINT (1 2) [5, null, null, null, null]");
    }

    @Test
    void whatIsAmbiguousOrBrokenIsNamed() throws IOException {
        assertRefused(file("x,y,class\n1,5,2,5,a"), "Line 2", "5 values", "quotes");
        assertRefused(file("x;y;class\n380.123;450.456;a"), "Line 2", "\"380.123\"", "decimals or thousands");
        assertRefused(file("x;y;class\n1.5;2;a\n1,5;2;b"), "Line 3", "\"1,5\"", "line 2", "same decimal mark");
        assertRefused(file("lon,lat,class\n\n13°75',52,a"), "Line 3", "13°75'", "not a number");
        assertRefused(file("x,y,class\n1,2,a" + "\n1 m,2 m,a".repeat(4)), "Line 3", "not a number");
        assertRefused(file("x,y,class\n1,,a"), "Line 2", "under \"y\"");
        assertRefused(file("x,y,class\n1,2,\"a\n3,4,\"b\""), "Line 2", "quote");
        assertRefused(file("x,y,class,class\n1,2,a,b"), "two columns \"class\"");
        assertRefused(file("1,2,a\n3,4,b"), "x,y,class");
        assertRefused(file("WKT\nPOINT (1 2) POINT (3 4)"), "Line 2", "well-known text");
        assertRefused(file("WKT\n" + "GEOMETRYCOLLECTION (".repeat(50_000)), "Line 2", "well-known text");
    }

    @Test
    void limitsHold() throws IOException {
        assertRefused(file("x,y" + ",a".repeat(5_000)), "5,000 fields");
        assertRefused(file("WKT\n" + "a\n".repeat(Layer.MAX_FEATURES + 1)), "1,000,000 features");
    }

    @Test
    void formulasStayText() throws IOException {
        Path file = write(points("=1+1", "-x", "@a", "'=b"), folder.resolve("a.csv"));
        assertThat(Files.readAllLines(file))
                .containsExactly("x,y,class", "1.0,0.0,'=1+1", "2.0,0.0,'-x", "3.0,0.0,'@a", "4.0,0.0,''=b");
    }

    @Property(seed = "1", tries = 100)
    void anyTextReadsBackUnchanged(
            @ForAll
                    @StringLength(min = 1, max = 6)
                    @Chars({'=', '-', '\'', '"', ',', ';', ' ', '\t', '\n', '#', 'N', 'A', 'é', '1'})
                    String text)
            throws IOException {
        try (ScratchFolder scratch = ScratchFolder.create()) {
            Layer read = Vectors.read(write(points("a", text), scratch.folder().resolve("a.csv")));
            assertThat(firstValues(read)).containsExactly("a", text.isBlank() ? null : text);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cover;_location_latitude;_location_longitude\nforest;-3.75;-49.875",
                "cover,lat_2_Where,long_2_Where\nforest,-3.75,-49.875",
                "cover,gpsLatitude,gpsLongitude\nforest,-3.75,-49.875",
                "Survey of May\ncover;location\nforest;-3.75 -49.875 112.0 4.8",
                "location;cover\n-3.75 -49.875 112.0 4.8;forest",
                "cover,Coordinates\nforest,\"-3.75, -49.875\"",
                "cover,lon/lat\nforest,\"-49.875, -3.75\"",
                "cover,Latitude,Longitude\nforest,3°45'00\"S,49° 52' 30.0\" W",
                "cover;lat;lon\nforest;S 3 45,0;49,875 W",
                "cover,.geo\nforest,\"{\"\"geodesic\"\":false,\"\"type\"\":\"\"Point\"\",\"\"coordinates\"\":[-49.875,-3.75]}\"",
                "cover,st_asewkt\nforest,SRID=4326;POINT(-49.875 -3.75)"
            })
    void positionsAsFormsAndServicesWriteThem(String text) throws IOException {
        Layer layer = Vectors.read(file(text));
        assertThat(lines(layer)).containsExactly("POINT (-49.875 -3.75) [forest]");
        assertThat(layer.schema().crs()).isEqualTo(Crs.epsg(4326));
        assertThat(layer.notices()).isEmpty();
    }

    @Test
    void anOutlineWalkedWithAFormIsAPolygon() throws IOException {
        assertThat(lines(Vectors.read(file("cover,walk\na,1.0 5.0 0 0;1.0 6.0 0 0;2.0 6.0 0 0;1.0 5.0 0 0;"))))
                .containsExactly("POLYGON ((5 1, 6 1, 6 2, 5 1)) [a]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-49.9,,7", "n/a,n/a,7", "deg E,deg N,code", "Total,,"})
    void aStrayRowIsSkippedWithANote(String stray) throws IOException {
        Layer layer = Vectors.read(file("lon,lat,class\n" + stray + "\n1,2,3"));
        assertThat(lines(layer)).containsExactly("POINT (1 2) [3]");
        assertThat(layer.features().get(0).id()).isEqualTo(2);
        assertThat(layer.told())
                .singleElement()
                .matches(note -> note.level() == Notice.Level.NOTE)
                .asString()
                .contains("line 2");
    }

    @Test
    void codesOfANestedLegendStayAsTyped() throws IOException {
        assertThat(lines(Vectors.read(file("x,y,a,class,b,c\n0,0,1.1,1.10,1.50,2E1\n0,0,1.10,1.20,2.25,20"))))
                .containsExactly("POINT (0 0) [1.1, 1.10, 1.5, 2E1]", "POINT (0 0) [1.10, 1.20, 2.25, 20]");
    }

    @Property(seed = "1", tries = 200)
    void anyAngleReadsBack(
            @ForAll @IntRange(max = 179) int degrees,
            @ForAll @IntRange(max = 35_999) int tenths,
            @ForAll boolean west) {
        String text = degrees + "°" + tenths / 600 + "'" + tenths % 600 / 10.0 + "\"" + (west ? "W" : "E");
        assertThat(Angles.parse(text, true)).isCloseTo((west ? -1 : 1) * (degrees + tenths / 36_000.0), within(1e-9));
        assertThat(Angles.parse(text, false)).isNull();
    }

    @Test
    void aRowOfTotalsIsNoPlace() throws IOException {
        assertThat(lines(Vectors.read(file("class,x,y\na,1,2\nb,3,4\nTotal,4,6"))))
                .containsExactly("POINT (1 2) [a]", "POINT (3 4) [b]");
    }
}
