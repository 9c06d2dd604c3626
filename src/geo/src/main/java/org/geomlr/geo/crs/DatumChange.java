package org.geomlr.geo.crs;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * From longitude and latitude on one datum to those on another, through WGS 84.
 *
 * @param doubt a clause on why the result may be far off
 */
record DatumChange(List<Consumer<double[]>> steps, @Nullable String doubt) {
    static final DatumChange NONE = new DatumChange(List.of(), null);

    /** @param place the longitude and latitude of the work, if known */
    static DatumChange between(Frame source, Frame target, double @Nullable [] place) {
        boolean alike = source.spheroid().isLike(target.spheroid());
        // A datum that says nothing of itself is most likely the other one, if it has the same ellipsoid.
        if (alike && (source.isAdrift() || target.isAdrift() || isSame(source, target))) {
            return NONE;
        }
        int from = DatumShift.datumOf(source);
        int to = DatumShift.datumOf(target);
        if (from != 0 && from == to) {
            return NONE;
        }
        Optional<DatumShift> up = DatumShift.of(source, from);
        Optional<DatumShift> down = DatumShift.of(target, to);
        if (up.isEmpty() || down.isEmpty()) {
            // Places then stay as they are, as in GDAL.
            return new DatumChange(List.of(), noShiftFor(up.isEmpty() ? source : target) + ", and has applied none");
        }
        Frame astray = isAstray(source, up.get(), place) ? source : isAstray(target, down.get(), place) ? target : null;
        return new DatumChange(
                List.of(up.get()::forward, down.get()::inverse),
                astray == null ? null : noShiftFor(astray) + " in this region, and has applied that of the nearest");
    }

    /** A datum that is centred on the earth is as good in one region as in another. */
    private static boolean isAstray(Frame frame, DatumShift shift, double @Nullable [] place) {
        return place != null && !frame.spheroid().isLike(Spheroid.WGS84) && !shift.covers(place);
    }

    private static String noShiftFor(Frame frame) {
        return "geomlr knows no shift for the datum \"" + frame.datumName() + "\"";
    }

    /** Known without the database, whose search for an unknown name takes seconds. */
    private static boolean isSame(Frame source, Frame target) {
        return EpsgDatums.key(source.datumName()).equals(EpsgDatums.key(target.datumName())) && !source.isNameless();
    }
}
