package org.geomlr.geo.crs;

import java.util.OptionalInt;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Internal;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;

/**
 * A coordinate reference system, always with easting or longitude first. GeoTools takes about a second to open its EPSG
 * database, so a system is kept as it was declared until someone needs more.
 */
public interface Crs {
    static Crs epsg(int code) {
        return new EpsgCrs(code);
    }

    /** From OGC or ESRI well-known text, or a PROJ string. Text that cannot be read is refused only when the system is needed. */
    static Crs wkt(String text) {
        return new WktCrs(text);
    }

    /** From GeoTools. A system with northing or latitude first stands for its twin with the axes swapped. */
    static Crs of(CoordinateReferenceSystem crs) {
        return new GeoToolsCrs(Axes.eastingFirst(crs));
    }

    /** From what a user types or a file declares: {@code EPSG:4326}, an OGC name, well-known text or a PROJ string. */
    static Crs parse(String text) {
        OptionalInt code = CrsNames.codeOf(text);
        return code.isPresent() ? epsg(code.getAsInt()) : wkt(text);
    }

    /** The system as GeoTools knows it. Slow on first use; throws {@link InputException} if it cannot be resolved. */
    CoordinateReferenceSystem geoTools();

    /** The EPSG code, if the system is declared by one or is among the commonest. */
    OptionalInt declaredCode();

    /** The code or text that a file's own way of declaring a system stands for. Throws as {@link #geoTools} does. */
    @Internal
    default Crs definition() {
        return this;
    }

    /** A short name for messages. */
    default String name() {
        return declaredCode().isPresent()
                ? "EPSG:" + declaredCode().getAsInt()
                : geoTools().getName().getCode();
    }
}
