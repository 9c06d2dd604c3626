package org.geomlr.geo.raster;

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
}
