package org.geomlr.formats.sidecar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.engine.message.Notice;
import org.geomlr.formats.Rasters;
import org.geomlr.formats.Vectors;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.crs.Reprojection;
import org.geomlr.geo.crs.WellKnownText;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.raster.ArrayRaster;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.SampleType;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;

/** Side files as GDAL, QGIS and ArcGIS write them, beside a raster of 2 x 1 pixels that says nothing of itself. */
class SidecarsTest {
    private static final String UTM = WellKnownText.esri(Crs.epsg(32633));
    private static final String WORLD = "2\n0\n0\n-4\n101\n198\n";

    @TempDir
    Path folder;

    private Path tiff(String name, Legend legend, float[]... bands) {
        Path file = folder.resolve(name);
        List<Band> described = Collections.nCopies(bands.length, Band.of("", SampleType.UINT8, Double.NaN));
        new ArrayRaster(name, Grid.plain(2, 1), described, legend, bands).writeTo(Rasters.target(file));
        return file;
    }

    private Path raster(String name) throws IOException {
        if (name.endsWith(".tif")) {
            return tiff(name, Legend.EMPTY, new float[] {1, 2});
        }
        write("a.hdr", "ENVI\nsamples = 2\nlines = 1\nbands = 1\ndata type = 1\ninterleave = bsq\nbyte order = 0\n");
        return Files.write(folder.resolve(name), new byte[] {1, 2});
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private void aux(Path file, String content) throws IOException {
        write(file.getFileName() + ".aux.xml", "<PAMDataset>" + content + "</PAMDataset>");
    }

    private static <T> T read(Path file, Function<RasterSource, T> property) {
        try (RasterSource raster = Rasters.open(file)) {
            return property.apply(raster);
        }
    }

    private static float[] values(Path file) {
        return read(file, raster -> raster.read(raster.grid().bounds(), new int[] {0})[0]);
    }

    private static String classes(Path file) {
        return read(file, RasterSource::legend).classes().stream()
                .map(c -> c.code() + "=" + c.name())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.tif", "a.img"})
    void gdalsFileGivesPlaceNoDataAndClasses(String name) throws IOException {
        Path file = raster(name);
        aux(file, """
                <SRS>EPSG:2154</SRS><GeoTransform>500, 3, 0, 9, 0, -3</GeoTransform>
                <PAMRasterBand band="1"><NoDataValue>0</NoDataValue><Scale>0.5</Scale><Description>cover</Description>
                <CategoryNames><Category>none</Category><Category>wood</Category></CategoryNames></PAMRasterBand>""");
        assertThat(read(file, RasterSource::grid)).isEqualTo(new Grid(2, 1, 500, 3, 0, 9, 0, -3, Crs.epsg(2154)));
        assertThat(read(file, RasterSource::bands))
                .containsExactly(new Band("cover", SampleType.UINT8, 0, 0.5, 0, Double.NaN, false));
        assertThat(classes(file)).isEqualTo("1=wood");
        assertThat(read(file, RasterSource::told)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"a.tif, a.tfw", "a.bil, a.blw", "a.img, a.imgw", "a.img, a.wld"})
    void aWorldFileAndAPrjPlaceARasterUnlessThePrjIsALayers(String name, String world) throws IOException {
        Path file = raster(name);
        write(world, WORLD);
        write("a.prj", UTM);
        assertThat(read(file, RasterSource::grid)).isEqualTo(new Grid(2, 1, 100, 2, 0, 200, 0, -4, Crs.wkt(UTM)));
        assertThat(read(file, RasterSource::notices)).singleElement().asString().contains("a.prj");
        write("a.shp", "");
        assertThat(read(file, RasterSource::grid).crs()).isNull();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "UTM, 1, 1, 1640419.948, 0, 30, 30, 33, North, WGS-84, units=Feet | 32633 | 15 | 0",
                "Geographic Lat/Lon, 1, 1, 54000, 162000, 1, 1, WGS-84, units=Seconds | 4326 | 15 | 45",
                "Sinusoidal, 1, 1, 1667925.78, 6671703.12, 463, 463, , units=Meters | 0 | 30 | 60"
            })
    void anEnviHeadersOwnPlaceComesFirstInItsOwnUnit(String info, int code, double longitude, double latitude)
            throws IOException {
        Path file = raster("a.img");
        String system = code == 0
                ? "projection info = {16, 6371007.181, 0, 0, 0, Sinusoidal}"
                : "coordinate system string = {" + WellKnownText.esri(Crs.epsg(code)) + "}";
        write("a.hdr", Files.readString(folder.resolve("a.hdr")) + "map info = {" + info + "}\n" + system);
        write("a.wld", WORLD);
        Grid grid = read(file, RasterSource::grid);
        double[] corner = {grid.x0(), grid.y0()};
        Reprojection.between(grid.crs(), Crs.epsg(4326)).transform(corner);
        assertThat(corner).containsExactly(new double[] {longitude, latitude}, within(1e-6));
    }

    @Test
    void arcGisKeepsTheSystemAndControlPointsInItsOwnElement() throws IOException {
        Path file = raster("a.tif");
        String xform = "<Metadata domain=\"xml:ESRI\" format=\"xml\"><GeodataXform>%s<SpatialReference><WKT>" + UTM
                + "</WKT></SpatialReference></GeodataXform></Metadata>";
        aux(file, xform.formatted(""));
        assertThat(read(file, RasterSource::grid).crs().declaredCode()).hasValue(32633);
        aux(file, xform.formatted("<SourceGCPs><Double>1</Double></SourceGCPs>"));
        assertThatThrownBy(() -> Rasters.open(file)).hasMessageContaining("ground control points");
        write("a.tfw", WORLD);
        assertThat(read(file, RasterSource::told))
                .singleElement()
                .extracting(Notice::level)
                .isEqualTo(Notice.Level.WARNING);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.tif", "a.img"})
    void aMaskHidesPixels(String name) throws IOException {
        Path file = raster(name);
        Files.move(tiff("mask.tif", Legend.EMPTY, new float[] {255, 0}), folder.resolve(name + ".msk"));
        assertThat(values(file)).containsExactly(1, Float.NaN);
    }

    @Test
    void sharedNoDataNeedsAllBands() throws IOException {
        Path file = tiff("a.tif", Legend.EMPTY, new float[] {0, 0}, new float[] {7, 0});
        aux(file, "<Metadata><MDI key=\"NODATA_VALUES\">0 0</MDI></Metadata>");
        assertThat(values(file)).containsExactly(0, Float.NaN);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ID,name | 1,wood;2,lake | 1=wood 2=lake",
                "OID,Value,Count,Classname | 0,10,5,wood;1,20,6,lake | 10=wood 20=lake",
                "Histogram,Class_Names | 9,;4,wood;7,lake | 1=wood 2=lake",
                "Nutzung,Anzahl_count,Schlüssel | wood,4,31;lake,5,51 | 31=wood 51=lake",
                "Class,Label,Color | 3,wood,#00ff00;4,lake,#0000ff | 3=wood 4=lake",
                "first,second,name | 1,5,wood;2,6,lake | ''"
            })
    void columnsWithNoDeclaredUsageAreKnownByNameAndContent(String header, String rows, String expected)
            throws IOException {
        Path file = raster("a.tif");
        String[] lines = rows.split(";", -1);
        aux(
                file,
                "<PAMRasterBand band=\"1\"><GDALRasterAttributeTable>"
                        + Stream.of(header.split(",", -1))
                                .map(name -> "<FieldDefn><Name>" + name + "</Name><Usage>0</Usage></FieldDefn>")
                                .collect(Collectors.joining())
                        + IntStream.range(0, lines.length)
                                .mapToObj(i -> "<Row index=\"" + i + "\"><F>" + lines[i].replace(",", "</F><F>")
                                        + "</F></Row>")
                                .collect(Collectors.joining())
                        + "</GDALRasterAttributeTable></PAMRasterBand>");
        assertThat(classes(file)).isEqualTo(expected);
        assertThat(read(file, RasterSource::told)).hasSize(expected.isEmpty() ? 1 : 0);
    }

    @Test
    void arcGisKeepsItsTableInADbf() throws IOException {
        Path file = raster("a.tif");
        List<Field> fields = List.of(
                Field.integer("Value"),
                Field.text("Class_name"),
                Field.integer("Red"),
                Field.integer("Green"),
                Field.integer("Blue"));
        Point anywhere = new GeometryFactory().createPoint(new Coordinate());
        new Layer(
                        new Schema("", null, Schema.Shape.POINT, fields),
                        List.of(Feature.of(0, anywhere, 2L, "Forêt", 0L, 128L, 0L)))
                .writeTo(Vectors.target(folder.resolve("a.tif.vat.shp")));
        assertThat(read(file, RasterSource::legend).classes()).containsExactly(new MapClass(2, "Forêt", 0x008000));
    }

    @Test
    void anOlderMapsSideFileDoesNotRenameTheClasses() throws IOException {
        Legend legend = new Legend(List.of(new MapClass(1, "cleared", 0xff0000), new MapClass(2, "forest", 0x00ff00)));
        Path file = tiff("a.tif", legend, new float[] {1, 2});
        assertThat(read(file, RasterSource::told)).isEmpty();
        write("a.tif.aux.xml", AuxFile.describe(new Legend(List.of(new MapClass(1, "forest", 0x00ff00)))));
        assertThat(read(file, RasterSource::legend)).isEqualTo(legend);
        assertThat(read(file, RasterSource::notices)).singleElement().asString().contains("Those inside it are used");
    }
}
