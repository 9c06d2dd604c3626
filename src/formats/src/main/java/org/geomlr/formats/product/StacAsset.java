package org.geomlr.formats.product;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geomlr.formats.raster.HeaderNumbers;

/** A file of a STAC item, in the words of versions 1.0 and 1.1 and of the drafts before them. */
record StacAsset(String key, JsonNode json, JsonNode properties) {
    private static final Pattern RASTER = Pattern.compile("(?i).*(tiff?|jp2|jpeg2000)\\b.*");
    private static final Pattern PICTURE =
            Pattern.compile("(?i).*(visual|overview|thumbnail|preview|browse|graphic|^tci).*");
    private static final Pattern QUALITY =
            Pattern.compile("(?i).*(mask|cloud|quality|saturation|snow-ice|metadata|azimuth|angle|udm|^qa|_qa|^scl).*");

    /** The first link that can be opened, since a main one to an object store often has an alternative. */
    String href() {
        String main = json.get("href").text();
        return Stream.concat(
                        Stream.of(main),
                        json.get("alternate").members().values().stream()
                                .map(other -> other.get("href").text()))
                .filter(link -> link.matches("(?is)https?://.*") || !link.contains("://"))
                .findFirst()
                .orElse(main);
    }

    boolean isInObjectStore() {
        return href().matches("(?is)(?!https?:|file:)\\w+://.*");
    }

    String fileName() {
        return href().replaceFirst("(?s)\\?.*", "").replaceFirst("(?s).*[/\\\\]", "");
    }

    boolean isRaster() {
        String type = json.get("type").text();
        return RASTER.matcher(type.isEmpty() ? fileName() : type).matches();
    }

    boolean isPicture() {
        return isCalled(PICTURE);
    }

    boolean isQuality() {
        return isCalled(QUALITY) && !isSpectral();
    }

    private boolean isCalled(Pattern words) {
        return Stream.concat(Stream.of(key), json.get("roles").items().stream().map(JsonNode::text))
                .anyMatch(words.asMatchPredicate());
    }

    Optional<QualityLayer> qualityLayer() {
        String name = key.toUpperCase(Locale.ROOT)
                .replaceFirst("(_[26]0M|-JP2|\\.TIF)$", "")
                .replace("ORTHO_", "");
        return Arrays.stream(QualityLayer.values())
                .filter(layer -> layer != QualityLayer.FLAGS && layer.name().equals(name))
                .findFirst();
    }

    boolean isSpectral() {
        return !Double.isNaN(wavelength(0)) || !commonName(0).isEmpty();
    }

    /** The size of its pixels; infinite if it is not stated. */
    double resolution() {
        return json.get("gsd").or(field(0, "spatial_resolution")).number(Double.POSITIVE_INFINITY);
    }

    String commonName(int band) {
        return field(band, "common_name").text();
    }

    double wavelength(int band) {
        return HeaderNumbers.nanometres(field(band, "center_wavelength").number(Double.NaN), "");
    }

    int bandCount() {
        return Math.max(1, json.get("bands", "eo:bands", "raster:bands").items().size());
    }

    /** What is said of a band, or else of all the asset's bands, under a name with or without its extension's prefix. */
    JsonNode field(int band, String name) {
        JsonNode optical = json.get("eo:bands").item(band);
        if (optical.value() instanceof Number index) {
            optical = properties.get("eo:bands").item(index.intValue());
        }
        String[] keys = {name, "eo:" + name, "raster:" + name};
        return json.get("bands")
                .item(band)
                .get(keys)
                .or(optical.get(keys))
                .or(json.get("raster:bands").item(band).get(keys))
                .or(json.get(keys));
    }
}
