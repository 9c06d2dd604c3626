package org.geomlr.formats.bytes;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.SampleType;

/** Reads a band's element in a virtual raster or in GDAL's side file, which describe it alike. */
public final class GdalBands {
    private GdalBands() {}

    public static Band read(String name, Xml band, SampleType type) {
        Map<String, String> items = new HashMap<>();
        band.descendants("MDI").forEach(item -> items.put(item.attribute("key").toUpperCase(Locale.ROOT), item.text()));
        OptionalDouble wavelength = Numbers.parse(items.getOrDefault("WAVELENGTH", ""));
        return new Band(
                band.first("Description").text(),
                type,
                band.number(name, "NoDataValue", Double.NaN),
                band.number(name, "Scale", 1),
                band.number(name, "Offset", 0),
                wavelength.isPresent()
                        ? Numbers.nanometres(wavelength.getAsDouble(), items.getOrDefault("WAVELENGTH_UNITS", ""))
                        : Numbers.parse(items.getOrDefault("CENTRAL_WAVELENGTH_UM", ""))
                                        .orElse(Double.NaN)
                                * 1e3,
                Numbers.parse(items.getOrDefault("BBL", "")).orElse(1) == 0);
    }
}
