package org.geomlr.geo.coverage;

import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.legend.PaletteNames;
import org.geomlr.geo.text.Markup;
import org.geotools.coverage.grid.GridCoverage2D;

/** Finds the names of a classified coverage's codes, wherever they have survived. */
final class CoverageLegends {
    /** The metadata items in which the command line's maps name their classes. */
    private static final Pattern CLASS_KEY = Pattern.compile("(?i)class_(\\d{1,5})");

    private CoverageLegends() {}

    /** Empty if the coverage names no class. */
    static Legend of(GridCoverage2D coverage) {
        if (coverage.getProperty(Coverages.LEGEND) instanceof Legend carried) {
            return carried;
        }
        if (coverage.getNumSampleDimensions() > 1) {
            return Legend.EMPTY;
        }
        int[] palette = palette(coverage);
        return PaletteNames.read(palette).orElseGet(() -> fromMetadata(coverage, palette));
    }

    private static int[] palette(GridCoverage2D coverage) {
        if (!(coverage.getRenderedImage().getColorModel() instanceof IndexColorModel colors)) {
            return new int[0];
        }
        int[] palette = new int[colors.getMapSize()];
        colors.getRGBs(palette);
        return palette;
    }

    private static Legend fromMetadata(GridCoverage2D coverage, int[] palette) {
        List<MapClass> classes = new ArrayList<>();
        ImagingProperties.metadata(coverage).forEach((key, name) -> {
            Matcher named = CLASS_KEY.matcher(key);
            Optional.of(named)
                    .filter(Matcher::matches)
                    .map(match -> Integer.parseInt(match.group(1)))
                    .filter(code -> code <= MapClass.MAX_CODE)
                    .ifPresent(code -> classes.add(new MapClass(
                            code,
                            // GDAL escapes an item twice, and the reader has undone it once.
                            Markup.unescape(name),
                            code < palette.length ? palette[code] & 0xffffff : MapClass.NO_COLOR)));
        });
        return new Legend(classes);
    }
}
