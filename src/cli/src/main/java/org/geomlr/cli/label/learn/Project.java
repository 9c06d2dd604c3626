package org.geomlr.cli.label.learn;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.geomlr.geo.jobs.TrainOptions;
import org.geomlr.geo.labels.Labels;
import org.geomlr.geo.raster.RasterSource;

/**
 * What a session works on.
 *
 * @param savedLabels reads the label file afresh
 * @param inputs the files that no export may replace
 */
public record Project(
        RasterSource image,
        Path labelFile,
        Supplier<Labels> savedLabels,
        TrainOptions options,
        List<Path> inputs,
        int threads) {}
