package org.geomlr.formats.tiff;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.geo.crs.Crs;
import org.geomlr.geo.crs.Surface;
import org.geomlr.geo.crs.WellKnownText;
import org.geomlr.geo.raster.Grid;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;

/** A system as a GeoTIFF declares it. Two are equal if their keys are, whatever files they come from. */
final class GeoKeyCrs implements Crs {
    private static final int WEB_MERCATOR = 3857;

    private final String fileName;
    private final GeoKeys keys;
    private @Nullable Crs definition;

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

    /** The keys that declare the system of a grid: the very same if it came from a GeoTIFF. */
    static GeoKeys keysOf(Crs crs, Grid grid) {
        return crs instanceof GeoKeyCrs declared ? declared.keys : CrsToKeys.convert(crs, grid);
    }

    @Override
    public OptionalInt declaredCode() {
        try {
            return code().isPresent() ? definition().declaredCode() : OptionalInt.empty();
        } catch (InputException unknown) {
            return code();
        }
    }

    /** Keys that spell out a projection override a code that comes with them. They cannot spell Web Mercator. */
    private OptionalInt code() {
        int key = keys.isGeographic() ? GeoKey.GEOGRAPHIC_CRS : GeoKey.PROJECTED_CRS;
        boolean overridden = !keys.isGeographic()
                && keys.hasCode(GeoKey.METHOD)
                && keys.hasEllipsoid()
                && keys.code(key) != WEB_MERCATOR;
        return keys.hasCode(key) && !overridden ? OptionalInt.of(keys.code(key)) : OptionalInt.empty();
    }

    @Override
    public synchronized Crs definition() {
        if (definition == null) {
            try {
                definition = code().isPresent() ? coded(code().getAsInt()) : spelled();
            } catch (FactoryException | RuntimeException e) {
                throw unusable(e);
            }
        }
        return definition;
    }

    /** As in GDAL, a datum or a unit that comes with a code overrides the code's own. */
    private Crs coded(int code) throws FactoryException {
        Crs crs = Crs.parse("EPSG:" + code);
        if (keys.isGeographic() || crs.equals(Crs.epsg(WEB_MERCATOR))) {
            return crs;
        }
        try {
            Crs based = keys.hasCode(GeoKey.GEOGRAPHIC_CRS)
                    ? WellKnownText.onBase(crs, keys.code(GeoKey.GEOGRAPHIC_CRS))
                    : crs;
            return keys.code(GeoKey.LINEAR_UNIT) == 0
                    ? based
                    : WellKnownText.inUnit(based, KeysToWkt.unitOf(keys), 1e-7);
        } catch (InputException newerThanTheDatabase) {
            return crs;
        }
    }

    /** Text in a citation says more than keys can, so it counts unless only the keys can be used. */
    private Crs spelled() throws FactoryException {
        Optional<Crs> cited = keys.citedWkt().map(Crs::wkt);
        boolean hasKeys = keys.hasCode(GeoKey.METHOD) || keys.hasCode(GeoKey.CONVERSION);
        return cited.isPresent() && (!hasKeys || Surface.of(cited.get()).isPresent())
                ? cited.get()
                : KeysToWkt.convert(keys);
    }

    @Override
    public CoordinateReferenceSystem geoTools() {
        Crs known = definition();
        try {
            return known.geoTools();
        } catch (InputException e) {
            throw unusable(e);
        }
    }

    private InputException unusable(Exception cause) {
        return new InputException(
                "The coordinate system of " + fileName + " cannot be used (" + cause.getMessage()
                        + "). Assign one with gdal_translate -a_srs, or reproject the image with gdalwarp -t_srs.",
                cause);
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
