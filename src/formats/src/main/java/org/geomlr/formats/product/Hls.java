package org.geomlr.formats.product;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geomlr.formats.bytes.Location;
import org.geomlr.geo.compose.ImageSource;

/** Harmonized Landsat and Sentinel-2, version 2: the bands that are surface reflectance. */
final class Hls implements ProductKind {
    // S30's bands are adjusted to Landsat's where both have one, and so have their names and wavelengths.
    private static final List<SpectralBand> L30 = SpectralBand.table(
            "B01 coastal 443, B02 blue 482, B03 green 561, B04 red 655, B05 nir 865, B06 swir1 1609, B07 swir2 2201");
    private static final List<SpectralBand> S30 = SpectralBand.table("""
            B01 coastal 443, B02 blue 482, B03 green 561, B04 red 655, B05 rededge1 704, B06 rededge2 740,
            B07 rededge3 783, B08 nir_broad 833, B8A nir 865, B11 swir1 1609, B12 swir2 2201""");

    private static final Pattern NAMES =
            Pattern.compile("(?i)(?<scene>HLS\\.[LS]30\\.T\\w{5}\\.\\d{7}T\\d{6}\\.v2\\.\\d)"
                    + "[._](?<part>B\\d[\\dA](?=\\.tif)|Fmask|[SV][AZ]A|cmr|stac|jpg$)(\\.(tiff?|xml|json))?");

    @Override
    public Pattern fileNames() {
        return NAMES;
    }

    private static List<SpectralBand> table(String scene) {
        return scene.regionMatches(true, 4, "L", 0, 1) ? L30 : S30;
    }

    @Override
    public boolean isBand(String scene, String part) {
        return table(scene).stream().anyMatch(band -> band.code().equals(part));
    }

    @Override
    public List<String> bandsBeside(Location file) {
        Matcher name = NAMES.matcher(file.fileName());
        if (!name.matches() || !name.group("part").equals("cmr")) {
            return List.of();
        }
        return table(name.group("scene")).stream()
                .map(band -> name.group("scene") + "." + band.code() + ".tif")
                .toList();
    }

    @Override
    public ImageSource open(ProductFiles files) throws IOException {
        String scene = files.scene();
        ImageSource source = new ImageSource(
                scene,
                files.bands(table(scene), code -> code, (band, stored) -> band.describe(stored, 1e-4, 0, -9999)),
                ProductFiles.date(scene.substring(15, 22), "uuuuDDD"),
                files.mask(files.find("FMASK", scene + ".Fmask.tif"), QualityLayer.FMASK));
        return files.report(source, "HLS " + scene.substring(4, 7), "surface reflectance", "Fmask");
    }
}
