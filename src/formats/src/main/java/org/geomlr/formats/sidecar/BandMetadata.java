package org.geomlr.formats.sidecar;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.geomlr.formats.raster.HeaderNumbers;
import org.geomlr.formats.xml.Xml;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.text.Markup;

/** What GDAL records of an image's bands, in a TIFF and in the side file, which has the last word. */
public final class BandMetadata {
    /** The start of the keys, each ending in a code, under which geomlr records class names. */
    public static final String CLASS_KEY = "CLASS_";

    private static final int WHOLE_IMAGE = -1;
    private static final String NO_DATA = "nodatavalue";

    private final String name;
    private final Map<Integer, Map<String, String>> items = new HashMap<>();

    BandMetadata(String name) {
        this.name = name;
    }

    /** From the texts of GDAL's two TIFF fields. */
    public BandMetadata(String name, String noData, String xml) {
        this(name);
        put(WHOLE_IMAGE, NO_DATA, noData);
        for (Xml item : Xml.parse(name, xml).all("Item")) {
            // A role marks a property of the band; an item without one that is called SCALE means nothing to GDAL.
            String key = item.attribute("role").isEmpty() ? itemKey(item.attribute("name")) : item.attribute("role");
            // GDAL escapes these values twice.
            put(item.index("sample"), key, Markup.unescape(item.text()));
        }
    }

    void add(AuxFile aux) {
        putItems(WHOLE_IMAGE, aux.root());
        for (Xml band : aux.bands()) {
            int index = band.index("band") - 1;
            putItems(index, band);
            for (String property : List.of("Description", "NoDataValue", "Scale", "Offset")) {
                put(
                        index,
                        property.toLowerCase(Locale.ROOT),
                        band.first(property).text());
            }
        }
    }

    private static String itemKey(String name) {
        return name.toUpperCase(Locale.ROOT);
    }

    private void putItems(int band, Xml parent) {
        for (Xml metadata : parent.all("Metadata")) {
            metadata.all("MDI").forEach(item -> put(band, itemKey(item.attribute("key")), item.text()));
        }
    }

    private void put(int band, String key, String value) {
        if (!value.isBlank()) {
            items.computeIfAbsent(band, unused -> new HashMap<>()).put(key, value);
        }
    }

    private String own(int band, String key) {
        return items.getOrDefault(band, Map.of()).getOrDefault(key, "");
    }

    private String inherited(int band, String key) {
        return own(band, key).isEmpty() ? own(WHOLE_IMAGE, key) : own(band, key);
    }

    private double number(int band, String key, double fallback) {
        return inherited(band, key).isEmpty() ? fallback : HeaderNumbers.require(name, key, inherited(band, key));
    }

    /** The value of the pixels that a sparse file leaves out. */
    public double absentValue() {
        return number(0, NO_DATA, 0);
    }

    public Band band(int index, Band given) {
        double wavelength = wavelength(index);
        return new Band(
                own(index, "description").isEmpty() ? given.name() : own(index, "description"),
                given.type(),
                number(index, NO_DATA, given.noData()),
                number(index, "scale", given.scale()),
                number(index, "offset", given.offset()),
                Double.isNaN(wavelength) ? given.wavelength() : wavelength,
                given.bad() || HeaderNumbers.parse(own(index, "BBL")).orElse(1) == 0);
    }

    /** The values that mean no data only where all bands have them, if there is one for each band. */
    Optional<float[]> sharedNoData(int bands) {
        String[] terms = own(WHOLE_IMAGE, "NODATA_VALUES").strip().split("\\s+", -1);
        if (terms.length != bands || terms[0].isEmpty()) {
            return Optional.empty();
        }
        float[] values = new float[bands];
        for (int band = 0; band < bands; band++) {
            values[band] = (float) HeaderNumbers.require(name, "NODATA_VALUES", terms[band]);
        }
        return Optional.of(values);
    }

    private double wavelength(int band) {
        OptionalDouble given = HeaderNumbers.parse(own(band, "WAVELENGTH"));
        return given.isPresent()
                ? HeaderNumbers.nanometres(given.getAsDouble(), inherited(band, "WAVELENGTH_UNITS"))
                : HeaderNumbers.parse(own(band, "CENTRAL_WAVELENGTH_UM")).orElse(Double.NaN) * 1e3;
    }

    /** The names that the first band gives its values. */
    public Map<Integer, String> classNames() {
        Map<Integer, String> names = new HashMap<>();
        items.getOrDefault(0, Map.of()).forEach((key, value) -> {
            if (key.matches(CLASS_KEY + "\\d{1,5}")) {
                names.put(Integer.valueOf(key.substring(CLASS_KEY.length())), value);
            }
        });
        return names;
    }
}
