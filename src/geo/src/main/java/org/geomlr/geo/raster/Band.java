package org.geomlr.geo.raster;

import org.geomlr.engine.Internal;

/**
 * What a raster says of one band.
 *
 * @param name its description, possibly empty
 * @param noData the stored value that means "missing", as declared; NaN if there is none
 * @param scale a true value is the stored one times this, plus the offset
 * @param wavelength in nanometres; NaN if unknown
 * @param bad whether the file flags the band as unusable
 */
public record Band(
        String name, SampleType type, double noData, double scale, double offset, double wavelength, boolean bad) {
    /** A sound, unscaled band. */
    public static Band of(String name, SampleType type, double noData) {
        return new Band(name, type, noData, 1, 0, Double.NaN, false);
    }

    @Internal
    public Band withName(String other) {
        return new Band(other, type, noData, scale, offset, wavelength, bad);
    }

    @Internal
    public Band withNoData(double other) {
        return new Band(name, type, other, scale, offset, wavelength, bad);
    }

    @Internal
    public Band withScale(double otherScale, double otherOffset) {
        return new Band(name, type, noData, otherScale, otherOffset, wavelength, bad);
    }
}
