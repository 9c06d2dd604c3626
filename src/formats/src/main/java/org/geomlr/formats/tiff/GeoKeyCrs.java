package org.geomlr.formats.tiff;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.geomlr.engine.InputException;
import org.geomlr.geo.crs.Crs;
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
        boolean placed = keys.code(GeoKeys.PROJECTED_CRS) != 0 || keys.code(GeoKeys.GEOGRAPHIC_CRS) != 0;
        return placed ? Optional.of(new GeoKeyCrs(fileName, keys.atCorners())) : Optional.empty();
    }

    /** The keys that declare a system: the very same if it came from a GeoTIFF. */
    static GeoKeys keysOf(Crs crs) {
        if (crs instanceof GeoKeyCrs declared) {
            return declared.keys;
        }
        int code = crs.declaredCode().orElseThrow(() -> new InputException(crs.name() + " has no EPSG code."));
        boolean geographic = code / 1000 == 4;
        Map<Integer, Integer> codes = geographic
                ? Map.of(GeoKeys.MODEL_TYPE, GeoKeys.GEOGRAPHIC, GeoKeys.GEOGRAPHIC_CRS, code)
                : Map.of(GeoKeys.MODEL_TYPE, GeoKeys.PROJECTED, GeoKeys.PROJECTED_CRS, code);
        return new GeoKeys(0, codes, Map.of(), Map.of()).atCorners();
    }

    @Override
    public OptionalInt declaredCode() {
        int code = keys.code(
                keys.code(GeoKeys.MODEL_TYPE) == GeoKeys.GEOGRAPHIC ? GeoKeys.GEOGRAPHIC_CRS : GeoKeys.PROJECTED_CRS);
        return code > 0 && code < GeoKeys.USER_DEFINED ? OptionalInt.of(code) : OptionalInt.empty();
    }

    @Override
    public synchronized CoordinateReferenceSystem geoTools() {
        if (resolved == null) {
            resolved = declaredCode().isPresent()
                    ? Crs.epsg(declaredCode().getAsInt()).geoTools()
                    : GeoToolsKeys.decode(fileName, keys);
        }
        return resolved;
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
        return keys.toString();
    }
}
