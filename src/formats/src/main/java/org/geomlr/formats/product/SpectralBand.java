package org.geomlr.formats.product;

import java.util.Arrays;
import java.util.List;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.SampleType;

/**
 * A sensor's band.
 *
 * @param code what its file is called
 * @param name what geomlr calls it. Sensors that number the same colour differently share the name
 * @param wavelength its centre, in nanometres
 */
record SpectralBand(String code, String name, double wavelength) {
    /** From rows of a code, a name and a wavelength, such as {@code "B2 blue 482, B3 green 561"}. */
    static List<SpectralBand> table(String rows) {
        return Arrays.stream(rows.split(",\\s+", -1))
                .map(row -> row.strip().split(" ", -1))
                .map(row -> new SpectralBand(row[0], row[1], Double.parseDouble(row[2])))
                .toList();
    }

    /** A stored band as this one. One that is no longer in whole numbers has been scaled since it was delivered. */
    Band describe(Band stored, double scale, double offset, double fill) {
        boolean scaled = stored.type() == SampleType.FLOAT32 || stored.type() == SampleType.FLOAT64;
        return new Band(
                name,
                stored.type(),
                Double.isNaN(stored.noData()) && !scaled ? fill : stored.noData(),
                scaled ? stored.scale() : scale,
                scaled ? stored.offset() : offset,
                wavelength,
                stored.bad());
    }
}
