package org.geomlr.geo.crs;

import java.util.List;
import java.util.Optional;
import org.geomlr.engine.InputException;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.jspecify.annotations.Nullable;

/**
 * From longitude and latitude on some datum to those on WGS 84. An old datum has a shift for each region, tens of metres
 * apart. GeoTools would take one for all; this takes, as PROJ does, the most accurate of those that cover the point.
 *
 * @param shifts the best first
 */
record DatumShift(List<RegionalShift> shifts) implements Mapping {
    private static final DatumShift NONE = new DatumShift(List.of());

    /** The EPSG code of the geographic system on a frame's datum, or 0. */
    static int datumOf(Frame frame) {
        return frame.base() == null
                ? CommonSystems.WGS84
                : EpsgDatums.identify(frame.base()).orElse(0);
    }

    /**
     * The published shifts, or else the one that the system states. Nothing if the datum is unknown and states none.
     *
     * @param code from {@link #datumOf}
     */
    static Optional<DatumShift> of(@Nullable GeographicCRS system, int code) {
        if (system == null || code == CommonSystems.WGS84) {
            return Optional.of(NONE);
        }
        List<RegionalShift> published = code == 0 ? List.of() : RegionalShift.published(code);
        if (!published.isEmpty()) {
            return Optional.of(new DatumShift(published));
        }
        Optional<RegionalShift> stated = RegionalShift.stated(system);
        if (stated.isPresent() || code == 0) {
            return stated.map(shift -> new DatumShift(List.of(shift)));
        }
        // Datums on this ellipsoid are centred on the earth, and so within a metre or two of WGS 84.
        if (Frame.spheroidOf(system.getDatum()).radius() == Spheroid.WGS84.radius()) {
            return Optional.of(NONE);
        }
        throw new InputException("geomlr knows no shift for the datum "
                + system.getDatum().getName().getCode()
                + ", and without one places would be hundreds of metres off. Bring the labels into the image's"
                + " system with ogr2ogr -t_srs.");
    }

    @Override
    public void forward(double[] point) {
        at(point).forward(point);
    }

    @Override
    public void inverse(double[] point) {
        at(point).inverse(point);
    }

    /** Outside all regions, the nearest one's. */
    private Mapping at(double[] point) {
        Mapping best = Mapping.IDENTITY;
        double least = Double.POSITIVE_INFINITY;
        for (RegionalShift shift : shifts) {
            double distance = shift.degreesFrom(point);
            if (distance < least) {
                least = distance;
                best = shift.mapping();
            }
        }
        return best;
    }
}
