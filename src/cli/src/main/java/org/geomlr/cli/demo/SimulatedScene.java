package org.geomlr.cli.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.learn.Sample;
import org.geomlr.engine.simulate.SceneSimulator;
import org.geomlr.engine.simulate.SyntheticScene;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.legend.Palette;
import org.geomlr.geo.mapping.MapLayouts;
import org.geomlr.geo.raster.ArrayRaster;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.SampleType;
import org.geomlr.geo.vector.Feature;
import org.geomlr.geo.vector.Field;
import org.geomlr.geo.vector.Layer;
import org.geomlr.geo.vector.Schema;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

/** A simulated landscape with a real coordinate system, and labels drawn from its truth. */
public final class SimulatedScene {
    private static final long SEED = 7;
    private static final int POLYGONS_PER_CLASS = 8;
    private static final int VALIDATION_POINTS = 1000;
    private static final int UTM_32_NORTH = 32632;
    private static final int PIXEL_METRES = 10;
    private static final List<Field> FIELDS = List.of(Field.text("class"));

    private final GeometryFactory factory = new GeometryFactory();
    private final SyntheticScene scene;
    private final Grid grid;

    public SimulatedScene(int width, int height) {
        scene = SceneSimulator.landscapeWithLines(width, height, SEED);
        grid = new Grid(width, height, 500_000, PIXEL_METRES, 0, 5_400_000, 0, -PIXEL_METRES, Crs.epsg(UTM_32_NORTH));
    }

    public RasterSource image(String name) {
        List<Band> bands = SceneSimulator.LANDSCAPE_BANDS.stream()
                .map(channel -> new Band(channel.name(), SampleType.UINT16, 0, 1, 0, channel.wavelength(), false))
                .toList();
        return new ArrayRaster(
                name, grid, bands, Legend.EMPTY, scene.image().pixels().planes());
    }

    /** The true class of every pixel, coded as a map from {@link #training} is. */
    public RasterSource truth(String name) {
        List<String> sorted = scene.classNames().stream().sorted().toList();
        Legend legend = Palette.complete(new Legend(sorted.stream()
                .map(cover -> new MapClass(sorted.indexOf(cover) + 1, cover, MapClass.NO_COLOR))
                .toList()));
        float[] codes = new float[scene.labels().length];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = sorted.indexOf(scene.classNames().get(scene.labels()[i])) + 1;
        }
        return new ArrayRaster(name, grid, MapLayouts.map(grid, legend).bands(), legend, new float[][] {codes});
    }

    /** A few squares of each class: three pixels wide where they fit inside it, and otherwise one. */
    public Layer training(String name) {
        List<Feature> squares = new ArrayList<>();
        for (Sample sample : scene.draw(POLYGONS_PER_CLASS, SEED).samples()) {
            Window pixel = new Window(sample.pixel().x(), sample.pixel().y(), 1, 1);
            Window wide = pixel.grow(1, grid.bounds());
            Window square =
                    wide.split(1, 1).stream().allMatch(p -> label(p.x(), p.y()) == sample.label()) ? wide : pixel;
            Envelope box =
                    new Envelope(grid.toWorld(square.x(), square.y()), grid.toWorld(square.right(), square.bottom()));
            squares.add(Feature.of(
                    squares.size() + 1,
                    factory.toGeometry(box),
                    scene.classNames().get(sample.label())));
        }
        return new Layer(new Schema(name, grid.crs(), Schema.Shape.POLYGON, FIELDS), squares);
    }

    /** A simple random sample of pixels. */
    public Layer validation(String name) {
        List<Feature> points = new ArrayList<>();
        for (int index : new Random(SEED)
                .ints(0, scene.labels().length)
                .distinct()
                .limit(VALIDATION_POINTS)
                .toArray()) {
            int x = index % grid.width();
            int y = index / grid.width();
            points.add(Feature.of(
                    points.size() + 1,
                    factory.createPoint(grid.toWorld(x + 0.5, y + 0.5)),
                    scene.classNames().get(label(x, y))));
        }
        return new Layer(new Schema(name, grid.crs(), Schema.Shape.POINT, FIELDS), points);
    }

    private int label(int x, int y) {
        return scene.labels()[grid.bounds().index(x, y)];
    }
}
