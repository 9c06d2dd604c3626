package org.geomlr.geo.crs;

import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.crs.GeographicCRS;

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
     * The published shifts, or else the one that the system states. Nothing if one is needed and none is known.
     *
     * @param code from {@link #datumOf}
     */
    static Optional<DatumShift> of(Frame frame, int code) {
        GeographicCRS system = frame.base();
        if (system == null || code == CommonSystems.WGS84) {
            return Optional.of(NONE);
        }
        List<RegionalShift> published = code == 0 ? List.of() : RegionalShift.published(code);
        if (!published.isEmpty()) {
            return Optional.of(new DatumShift(published));
        }
        // Datums on the ellipsoid of WGS 84 are centred on the earth, and so within a metre or two of it. Products on a
        // sphere, such as MODIS's, use the latitudes of WGS 84 as they are.
        boolean needless =
                frame.spheroid().isLike(Spheroid.WGS84) || frame.spheroid().flattening() == 0;
        return RegionalShift.stated(system)
                .map(shift -> new DatumShift(List.of(shift)))
                .or(() -> needless ? Optional.of(NONE) : Optional.empty());
    }

    /** Whether a shift was published for a place, or for somewhere within a coastal image's reach of it. */
    boolean covers(double[] point) {
        return shifts.isEmpty() || shifts.stream().anyMatch(shift -> !(shift.degreesFrom(point) > 0.5));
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
