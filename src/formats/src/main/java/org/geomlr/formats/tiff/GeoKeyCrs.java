package org.geomlr.formats.tiff;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.geo.crs.Crs;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;

/** A system as a GeoTIFF declares it. Two are equal if their keys are, whatever files they come from. */
final class GeoKeyCrs implements Crs {
    private final String fileName;
    private final GeoKeys keys;
    private @Nullable CoordinateReferenceSystem resolved;

    private GeoKeyCrs(String fileName, GeoKeys keys) {
        this.fileName = fileName;
        this.keys = keys;
    }

    /** Nothing if the keys give no place on the Earth. */
    static Optional<Crs> of(String fileName, GeoKeys keys) {
        boolean placed = IntStream.of(GeoKey.PROJECTED_CRS, GeoKey.CONVERSION, GeoKey.METHOD)
                        .anyMatch(keys::hasCode)
                || (keys.isGeographic() && keys.hasEllipsoid())
                || keys.citedWkt().isPresent();
        return placed ? Optional.of(new GeoKeyCrs(fileName, keys.atCorners())) : Optional.empty();
    }

    /** The keys that declare a system: the very same if it came from a GeoTIFF. */
    static GeoKeys keysOf(Crs crs) {
        return crs instanceof GeoKeyCrs declared ? declared.keys : CrsToKeys.convert(crs);
    }

    /** Keys that spell out a projection override a code that comes with them. */
    @Override
    public OptionalInt declaredCode() {
        int key = keys.isGeographic() ? GeoKey.GEOGRAPHIC_CRS : GeoKey.PROJECTED_CRS;
        boolean overridden = !keys.isGeographic() && keys.hasCode(GeoKey.METHOD) && keys.hasEllipsoid();
        return keys.hasCode(key) && !overridden ? OptionalInt.of(keys.code(key)) : OptionalInt.empty();
    }

    @Override
    public synchronized CoordinateReferenceSystem geoTools() {
        if (resolved == null) {
            try {
                OptionalInt code = declaredCode();
                resolved = (code.isPresent() ? Crs.epsg(code.getAsInt()) : Crs.wkt(KeysToWkt.convert(keys))).geoTools();
            } catch (FactoryException | RuntimeException e) {
                throw new InputException(
                        "The coordinate system of " + fileName + " cannot be used (" + e.getMessage()
                                + "). Assign one with gdal_translate -a_srs, or reproject the image with gdalwarp -t_srs.",
                        e);
            }
        }
        return resolved;
    }

    @Override
    public String name() {
        return declaredCode().isPresent() ? Crs.super.name() : keys.title();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GeoKeyCrs that && keys.equals(that.keys);
    }

    @Override
    public int hashCode() {
        return keys.hashCode();
    }

    @Override
    public String toString() {
        return name();
    }
}
