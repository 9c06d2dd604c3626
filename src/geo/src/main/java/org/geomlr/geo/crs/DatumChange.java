package org.geomlr.geo.crs;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * From longitude and latitude on one datum to those on another, through WGS 84.
 *
 * @param unshifted the datum for which no shift is known, if one is needed; places then stay as they are, as in GDAL
 */
record DatumChange(List<Consumer<double[]>> steps, @Nullable String unshifted) {
    static final DatumChange NONE = new DatumChange(List.of(), null);

    static DatumChange between(Frame source, Frame target) {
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
        if (up.isPresent() && down.isPresent()) {
            return new DatumChange(List.of(up.get()::forward, down.get()::inverse), null);
        }
        return new DatumChange(List.of(), (up.isEmpty() ? source : target).datumName());
    }

    /** Known without the database, whose search for an unknown name takes seconds. */
    private static boolean isSame(Frame source, Frame target) {
        return EpsgDatums.key(source.datumName()).equals(EpsgDatums.key(target.datumName())) && !source.isNameless();
    }
}
