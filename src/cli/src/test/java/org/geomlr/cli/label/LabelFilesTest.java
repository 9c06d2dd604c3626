package org.geomlr.cli.label;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.geomlr.cli.Call;
import org.geomlr.engine.image.Tiling;
import org.geomlr.engine.image.Window;
import org.geomlr.formats.Rasters;
import org.geomlr.formats.Vectors;
import org.geomlr.formats.geopackage.EditableLayer;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.crs.Reprojection;
import org.geomlr.geo.picture.Picture;
import org.geomlr.geo.raster.ArrayRaster;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Starting from the files that people have, and ending with the map that {@code classify} makes. */
class LabelFilesTest {
    private static final Grid GRID = Stripes.utm(60, 30);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"shp", "gpkg", "geojson"})
    void copiesAnotherFileOnceAndLeavesItAsItWas(String extension) throws IOException {
        Path image = Stripes.write(folder, GRID);
        Path original = folder.resolve("survey." + extension);
        Schema schema = new Schema("survey", Crs.epsg(4326), Schema.Shape.POINT, List.of(Field.text("cover")));
        new Layer(schema, List.of(Feature.of(1, degrees(10, 5), "lake"), Feature.of(2, degrees(30, 7), "Wald")))
                .writeTo(Vectors.target(original));
        byte[] before = Files.readAllBytes(original);

        try (RunningLabel server = new RunningLabel(image, "-t", original)) {
            assertThat(server.err()).contains("stays as it is", "survey-cover-edited.gpkg");
            assertThat(firstVertex(server.client())).containsExactly(new double[] {10.5, 5.5}, within(0.01));
            server.client().edit("polygon", "code", 1, "xy", new double[] {1, 20, 9, 20, 9, 28});
        }
        try (RunningLabel again = new RunningLabel(image, "-t", original, "-f", "COVER")) {
            assertThat(again.err()).contains("Continuing in");
            assertThat(again.client().classes()).containsExactly("lake 2", "Wald 1");
        }
        assertThat(original).hasBinaryContent(before);
        assertThat(Vectors.read(folder.resolve("survey-cover-edited.gpkg")).features())
                .hasSize(3);
    }

    @Test
    void aCopyOfALabelRasterTrainsTheSameMap() {
        Path image = Stripes.write(folder, GRID);
        float[] codes = new float[GRID.bounds().size()];
        Arrays.fill(codes, GRID.bounds().index(2, 4), GRID.bounds().index(6, 4), 11);
        codes[GRID.bounds().index(6, 5)] = 11;
        codes[GRID.bounds().index(30, 9)] = 40;
        codes[GRID.bounds().index(33, 19)] = 40;
        Path raster = folder.resolve("truth.tif");
        ArrayRaster.of("truth", GRID, codes).writeTo(Rasters.target(raster));
        try (RunningLabel server = new RunningLabel(image, "-t", raster)) {
            assertThat(server.client().classes()).containsExactly("11 1", "40 2");
            server.client().export("map", false);
        }
        Call.ok("classify", image, "-t", raster, "-o", folder.resolve("direct.tif"));
        assertThat(Call.pixels(folder.resolve("map.tif"))).isEqualTo(Call.pixels(folder.resolve("direct.tif")));
    }

    @Test
    void neverTakesAnotherFileForItsCopy() throws IOException {
        Path image = Stripes.write(folder, GRID);
        Path points = Files.writeString(folder.resolve("points.csv"), "x,y,class\n500055,5399755,water\n");
        Path other = Files.writeString(folder.resolve("points-class-edited.gpkg"), "something else");
        assertThat(Call.of("label", image, "-t", points, "--port", 0).err()).contains("is another file");
        assertThat(other).hasContent("something else");
    }

    @Test
    void aNewFileMustBeAGeoPackage() {
        Call call = Call.of("label", Stripes.write(folder, GRID), "-t", folder.resolve("new.shp"), "--port", 0);
        assertThat(call.exit()).isEqualTo(2);
        assertThat(call.err()).contains("does not exist", "new.gpkg");
    }

    @Test
    void editsItsOwnFileInThatFilesSystem() {
        Path labels = folder.resolve("labels.gpkg");
        List<Field> fields = List.of(Field.integer("class"), Field.text("class_name"), Field.text("remark"));
        EditableLayer.create(
                labels,
                new Schema("", Crs.epsg(4326), Schema.Shape.MIXED, fields),
                layer -> layer.insert(degrees(10, 5), List.of(1L, "water", "seen in May")));
        try (RunningLabel server = new RunningLabel(Stripes.write(folder, GRID), "-t", labels)) {
            server.client().edit("point", "code", 1, "x", 3, "y", 20);
            server.client().edit("rename-class", "code", 1, "name", "lake");
        }
        List<Feature> saved = Vectors.read(labels).features();
        assertThat(saved.get(0).values()).containsExactly(1L, "lake", "seen in May");
        assertThat(saved.get(1).geometry().distance(degrees(3, 20))).isLessThan(1e-7);
    }

    static Stream<Grid> awkwardGrids() {
        return Stream.of(
                Grid.plain(60, 30),
                new Grid(60, 30, 500_000, 8, 6, 5_400_000, 6, -8, Crs.epsg(32632)),
                Stripes.utm(Tiling.SIDE + 88, 20));
    }

    @ParameterizedTest
    @MethodSource("awkwardGrids")
    void theOverlayAndTheExportAreTheMapOfClassify(Grid grid) throws IOException {
        Path image = Stripes.write(folder, grid);
        Path labels = folder.resolve("labels.gpkg");
        Path direct = folder.resolve("direct.tif");
        try (RunningLabel server = new RunningLabel(image, "-t", labels, "-f", "cover", "--seed", 5)) {
            Client client = server.client();
            Stripes.label(client, grid.width());
            assertThat(firstVertex(client)).containsExactly(new double[] {grid.width() / 6.0 + 0.5, 5.5}, within(1e-6));
            assertThat(client.settled().child("learning").children("questions")).isNotEmpty();
            client.export("map", false);
            Call.ok("classify", image, "-t", labels, "-f", "cover", "--seed", 5, "-o", direct);
            assertThat(folder.resolve("map.tif")).hasSameBinaryContentAs(direct);
            assertThat(Call.pixels(direct)[grid.bounds().index(grid.width() - 3, 10)])
                    .isEqualTo(3);
            try (RasterSource map = Rasters.open(direct)) {
                for (Window tile : Tiling.tiles(grid.bounds())) {
                    assertThat(overlay(client, tile)).isEqualTo(colors(map, tile));
                }
            }
        }
    }

    private static int[] overlay(Client client, Window tile) throws IOException {
        byte[] png = client.get("map", "step=1&row=0&column=" + tile.x() / Tiling.SIDE)
                .body();
        return ImageIO.read(new ByteArrayInputStream(png))
                .getRGB(0, 0, tile.width(), tile.height(), null, 0, tile.width());
    }

    private static int[] colors(RasterSource map, Window tile) {
        float[] codes = map.read(tile, new int[] {0})[0];
        return IntStream.range(0, codes.length)
                .map(i -> codes[i] == 0
                        ? 0
                        : Picture.OPAQUE
                                | map.legend()
                                        .byCode((int) codes[i])
                                        .orElseThrow()
                                        .color())
                .toArray();
    }

    private static double[] firstVertex(Client client) {
        return Http.ok(client.get("labels", ""))
                .children("parts")
                .get(0)
                .children("paths")
                .get(0)
                .doubles("xy");
    }

    private static Geometry degrees(int column, int row) {
        Geometry metres = new GeometryFactory().createPoint(GRID.toWorld(column + 0.5, row + 0.5));
        return Reprojection.between(GRID.crs(), Crs.epsg(4326)).apply(metres).orElseThrow();
    }
}
