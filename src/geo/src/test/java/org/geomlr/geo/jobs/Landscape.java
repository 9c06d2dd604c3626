package org.geomlr.geo.jobs;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geomlr.engine.simulate.SceneSimulator;
import org.geomlr.engine.simulate.SyntheticScene;
import org.geomlr.geo.Fixtures;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.raster.ArrayRaster;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;

/** A simulated scene as a raster, with labels from its truth. */
record Landscape(SyntheticScene scene) {
    static Landscape of(int width, int height) {
        return new Landscape(SceneSimulator.landscape(width, height, 3));
    }

    float[][] bands() {
        return Arrays.stream(scene.image().pixels().planes())
                .map(float[]::clone)
                .toArray(float[][]::new);
    }

    RasterSource image(float[]... bands) {
        return ArrayRaster.of(
                "image",
                Grid.plain(
                        scene.image().bounds().width(), scene.image().bounds().height()),
                bands);
    }

    RasterSource image() {
        return image(bands());
    }

    /** Points, whose class is their index among the scene's plus {@code firstCode}. */
    Labels labels(int perClass, long firstCode) {
        return Fixtures.labels(scene.draw(perClass, 1).samples().stream()
                .flatMap(s -> Stream.of(
                        "POINT (" + (s.pixel().x() + 0.5) + " " + (s.pixel().y() + 0.5) + ")", firstCode + s.label()))
                .toArray());
    }

    /** The share of a map, coded from 1, that is right. */
    double accuracy(float[] map) {
        return IntStream.range(0, map.length)
                        .filter(i -> map[i] == scene.labels()[i] + 1)
                        .count()
                / (double) map.length;
    }
}
