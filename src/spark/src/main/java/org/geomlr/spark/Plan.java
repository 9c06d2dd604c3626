package org.geomlr.spark;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.Context;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;

/**
 * The blocks of a job, and where each lies in the mosaic. Files on one grid are the bands of one scene, as on the
 * command line. Every scene is checked against the model here, before any task runs.
 */
record Plan(Grid grid, int scenes, List<Block> blocks, List<Window> places) {
    static Plan of(List<HadoopFile> files, Model model, int blockSide, Context context) {
        Mosaic mosaic = Mosaic.of(
                context.workers().map("Opening the images", files.size(), i -> gridOf(files.get(i))),
                files.stream().map(HadoopFile::name).toList());
        Map<Window, List<HadoopFile>> byPlace = new LinkedHashMap<>();
        for (int i = 0; i < files.size(); i++) {
            byPlace.computeIfAbsent(mosaic.places().get(i), unused -> new ArrayList<>())
                    .add(files.get(i));
        }
        List<Map.Entry<Window, List<HadoopFile>>> scenes = List.copyOf(byPlace.entrySet());
        List<List<Block>> cut = context.workers()
                .map(
                        "Checking the bands",
                        scenes.size(),
                        i -> cut(scenes.get(i).getValue(), model, blockSide, context));
        List<Window> places = scenes.stream()
                .flatMap(scene -> scene.getKey().split(blockSide, blockSide).stream())
                .toList();
        return new Plan(
                mosaic.grid(), scenes.size(), cut.stream().flatMap(List::stream).toList(), places);
    }

    private static Grid gridOf(HadoopFile file) {
        try (RasterSource raster = Inputs.image(List.of(file))) {
            return raster.grid();
        }
    }

    private static List<Block> cut(List<HadoopFile> scene, Model model, int side, Context context) {
        List<String> names = scene.stream().map(HadoopFile::name).toList();
        try (RasterSource image = Inputs.image(scene)) {
            int[] bands = model.parts().sceneOf(image, context).sourceBands();
            return image.grid().bounds().split(side, side).stream()
                    .map(window -> new Block(names, bands, window.x(), window.y(), window.width(), window.height()))
                    .toList();
        }
    }
}
