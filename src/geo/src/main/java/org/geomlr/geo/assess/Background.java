package org.geomlr.geo.assess;

import java.util.List;
import java.util.regex.Pattern;
import org.geomlr.engine.Internal;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.legend.MapClass;
import org.geomlr.geo.mapping.AreaTally;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.RasterView;
import org.geomlr.geo.scene.ClassRaster;

/** Which values of a map stand for no class. Sampling and scoring must agree on it. */
@Internal
public final class Background {
    private static final Pattern NAME =
            Pattern.compile("(?i)un(classified|label+ed|defined)|not classified|background|no[ _-]?data|masked");

    private Background() {}

    /** Whether a legend says that a value is a class. */
    public static boolean isClass(Legend legend, int value) {
        return legend.byCode(value)
                .filter(MapClass::isNamed)
                .filter(named -> !NAME.matcher(named.name()).matches())
                .isPresent();
    }

    /** Whether a map has a 0 that is no class: none that its legend names, and not one of a map's only two values. */
    public static boolean isZero(AreaTally map, Legend legend) {
        boolean ofTwo = map.codes().size() <= 2
                && legend.byCode(0).filter(MapClass::isNamed).isEmpty();
        return map.codes().contains(0) && !isClass(legend, 0) && !ofTwo;
    }

    /** The same map, in which the declared no-data is a class like any other. */
    public static ClassRaster unmasked(ClassRaster map) {
        Band band = map.source().bands().get(0);
        return new ClassRaster(
                RasterView.of(map.source()).withBands(List.of(Band.of(band.name(), band.type(), Double.NaN))));
    }
}
