package org.geomlr.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.geomlr.cli.run.CommandRun;
import org.geomlr.formats.ClassTables;
import org.geomlr.formats.Rasters;
import org.geomlr.formats.Vectors;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.labels.ClassField;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterView;
import org.geomlr.geo.vector.Layer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How label and reference files are read. */
public final class LabelOptions {
    @Option(
            names = {"-f", "--field"},
            paramLabel = "FIELD",
            description = "The attribute that holds the class (default: the one plausible field).")
    private @Nullable String field;

    @Option(
            names = "--layer-name",
            paramLabel = "NAME",
            description =
                    "The layer or sheet to read where a file holds several, or all. May be repeated. FILE:NAME picks for one file.")
    private List<String> layerNames = new ArrayList<>();

    @Option(
            names = "--labels-crs",
            paramLabel = "CRS",
            description = "Supplies or overrides the labels' coordinate system, such as EPSG:4326.")
    private @Nullable String crs;

    @Option(
            names = "--labels-nodata",
            paramLabel = "VALUE",
            description = "The value, name or colour that means no label; several with commas, or none.")
    private @Nullable String noData;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The character set of labels that declare none, such as windows-1251.")
    private @Nullable String encoding;

    @Option(
            names = "--classes",
            paramLabel = "CSV",
            description = "A class table with the columns code, name and, if you like, colour.")
    private @Nullable Path classes;

    public @Nullable String field() {
        return field;
    }

    /** The layer that was named, if just one was. */
    public @Nullable String layerName() {
        return layerNames.size() == 1 ? layerNames.get(0) : null;
    }

    /** The files that these options name. */
    public List<Path> inputs() {
        return Stream.ofNullable(classes).toList();
    }

    /** Reads vector files and rasters as one set of labels. */
    public Labels read(List<Path> files, CommandRun run) {
        List<Layer> layers = new ArrayList<>();
        List<RasterSource> rasters = new ArrayList<>();
        for (Path file : files) {
            if (!Vectors.isVectorName(file.toString()) && Rasters.isRaster(file)) {
                rasters.add(crs == null ? run.raster(file) : relocated(run.raster(file), Crs.parse(crs)));
            } else {
                run.outputs().protect(Vectors.fileOf(file));
                run.context()
                        .workers()
                        .timed("opening files", () -> Vectors.readAll(file, layerNames, encoding))
                        .forEach(layer ->
                                layers.add(crs == null || isAnswered(layer) ? layer : layer.withCrs(Crs.parse(crs))));
            }
        }
        return new Labels(
                        layers,
                        rasters,
                        field,
                        classes == null ? Legend.EMPTY : ClassTables.read(classes, encoding, run.context()::notice))
                .withNoData(noData);
    }

    /** Points that geomlr wrote have their true system, whatever the analyst's own labels need. */
    private static boolean isAnswered(Layer layer) {
        return layer.schema().crs() != null && ClassField.isAnswers(layer.schema());
    }

    private static RasterSource relocated(RasterSource raster, Crs crs) {
        return RasterView.of(raster).withGrid(raster.grid().withCrs(crs));
    }
}
