package org.geomlr.geo.compose;

import java.util.List;
import org.geomlr.engine.InputException;
import org.geomlr.engine.message.Message;
import org.geomlr.geo.Context;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.raster.RasterView;
import org.geomlr.geo.scene.BandNames;

/** Makes each raster say what its values are, before sources are compared: colours, no-data, band names and a place. */
final class SourceRepair {
    private SourceRepair() {}

    static List<ImageSource> apply(List<ImageSource> sources, ImageOptions options, Context context) {
        List<RasterSource> all =
                sources.stream().flatMap(source -> source.rasters().stream()).toList();
        RasterSource placed = all.stream()
                .filter(raster -> !raster.grid().isPlain())
                .findFirst()
                .orElse(all.get(0));
        Double noData = options.noData();
        return sources.stream()
                .map(source -> source.map(raster -> {
                    RasterSource repaired = PaletteColours.expand(raster, context);
                    repaired = NoData.ofPhotograph(noData == null ? repaired : NoData.declare(repaired, noData));
                    return locate(all.size() > 1 ? named(repaired) : repaired, placed, options, context);
                }))
                .toList();
    }

    /** A file of one band names it, unless the band has a name that says more. */
    private static RasterSource named(RasterSource raster) {
        Band band = raster.bands().get(0);
        boolean nameless = band.name().isBlank() || band.name().matches("(?i)(b|band|layer)[ _]?1");
        return raster.bands().size() == 1 && nameless && Double.isNaN(band.wavelength())
                ? RasterView.of(raster).withBands(List.of(band.withName(BandNames.stem(raster.name()))))
                : raster;
    }

    /** A raster with no georeferencing can only be taken to cover the same ground as another. */
    private static RasterSource locate(RasterSource raster, RasterSource other, ImageOptions options, Context context) {
        Grid own = raster.grid();
        Grid grid = other.grid();
        if (!own.isPlain() || own.equals(grid)) {
            return raster;
        }
        double across = grid.width() / (double) own.width();
        double down = grid.height() / (double) own.height();
        boolean asked = options.arrangement() == ImageOptions.Arrangement.STACK;
        if (!own.bounds().equals(grid.bounds()) && !(asked && Math.abs(across / down - 1) < 0.01)) {
            throw InputException.of(
                    raster.name() + " (" + own.width() + " x " + own.height() + " pixels) has no georeferencing and"
                            + " another size than " + other.name() + " (" + grid.width() + " x " + grid.height()
                            + "), so it is not known how they lie. Georeference it or leave it out; if it shows the same ground in the same shape, give ",
                    Message.setting("stack"),
                    ".");
        }
        context.notice(
                raster.name() + " has no georeferencing, and is taken to cover the ground of " + other.name() + ".");
        return RasterView.of(raster).withGrid(CommonGrid.scaled(grid, across, down));
    }
}
