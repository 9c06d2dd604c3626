package org.geomlr.formats.product;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.raster.HeaderNumbers;
import org.geomlr.formats.xml.Xml;
import org.geomlr.geo.compose.ImageSource;
import org.geomlr.geo.raster.RasterSource;

/** PlanetScope's orthorectified analytic scenes. Surface reflectance is preferred where a scene also comes as radiance. */
final class PlanetScope implements ProductKind {
    /** By their number. The wavelengths are SuperDove's; the older Doves' bands are wider. */
    private static final Map<Integer, List<SpectralBand>> BANDS = Map.of(
            3,
            SpectralBand.table("1 red 665, 2 green 565, 3 blue 490"),
            4,
            SpectralBand.table("1 blue 490, 2 green 565, 3 red 665, 4 nir 865"),
            8,
            SpectralBand.table("""
                    1 coastal 443, 2 blue 490, 3 green_i 531, 4 green 565, 5 yellow 610, 6 red 665,
                    7 rededge 705, 8 nir 865"""));

    /** What the tools of an order append to a name. */
    private static final String TOOLS = "(_(harmonized|toar|clip|reproject|file_format|coreg))*";

    private static final Pattern NAMES = Pattern.compile("(?i)(?<scene>\\d{8}_\\d{6}(_\\d{1,2})?_[0-9a-z]{4})(_3B)?"
            + "(?<part>(_Analytic(MS)?(_SR)?(_8b)?(_DN_udm|_metadata)?|_udm2|_Visual)" + TOOLS
            + "\\.(tiff?|xml)|(_metadata)?\\.json)");
    private static final String IMAGE = "_ANALYTIC(MS)?(_SR)?(_8B)?" + TOOLS.toUpperCase(Locale.ROOT) + "\\.TIFF?";

    /** The bands of an image; the usual four if it has a number that no product has. */
    static List<SpectralBand> table(RasterSource image) {
        return BANDS.getOrDefault(image.bands().size(), Objects.requireNonNull(BANDS.get(4)));
    }

    @Override
    public Pattern fileNames() {
        return NAMES;
    }

    @Override
    public boolean isBand(String scene, String part) {
        return part.matches(IMAGE);
    }

    @Override
    public List<String> bandsBeside(Location file) {
        if (!NAMES.matcher(file.fileName()).matches() || !file.fileName().matches(".*_metadata.*\\.xml")) {
            return List.of();
        }
        String radiance = file.stem().replace("_metadata", "") + ".tif";
        String surface = radiance.replace("AnalyticMS", "AnalyticMS_SR");
        return List.of(surface, surface.replaceFirst("_SR(_8b)?", "$0_harmonized"), radiance);
    }

    @Override
    public ImageSource open(ProductFiles files) throws IOException {
        Location file = files.part("(?=.*_SR_8B)" + IMAGE)
                .or(() -> files.part("(?=.*_SR)" + IMAGE))
                .orElse(files.anchor());
        RasterSource image = files.raster(file);
        List<SpectralBand> table = table(image);
        String stem = file.stem();
        String tools = stem.replaceFirst("(?i).*_Analytic(MS)?(_SR)?(_8b)?", "").replaceAll("_harmonized|_toar", "");
        boolean scaled = stem.matches("(?i).*_(SR|toar)(_.*)?");
        String beside =
                stem.replaceFirst("(?i)(_Analytic(MS)?(_8b)?).*", "$1_metadata") + tools.replace("_file_format", "");
        Location metadata = scaled ? null : files.find(".*XML", beside + ".xml").orElse(null);
        List<Xml> gains = metadata == null ? List.of() : Xml.read(metadata).descendants("reflectanceCoefficient");
        boolean converted = gains.size() == table.size();
        RasterSource bands = ProductFiles.described(image, table, (band, stored) -> {
            double gain = converted
                    ? HeaderNumbers.require(
                            beside + ".xml",
                            "coefficient",
                            gains.get(table.indexOf(band)).text())
                    : 1;
            return band.describe(stored, scaled ? 1e-4 : gain, 0, 0);
        });
        String prefix = files.scene() + "_3B_";
        RasterSource mask = files.mask(files.find("_UDM2.*", prefix + "udm2" + tools + ".tif"), QualityLayer.UDM2);
        if (mask == null) {
            mask = files.mask(
                    files.find(".*_DN_UDM.*", prefix + "AnalyticMS_DN_udm" + tools + ".tif"), QualityLayer.UDM);
        }
        String quantity =
                converted || scaled ? "top-of-atmosphere reflectance" : "radiance, for want of the XML metadata";
        return files.report(
                new ImageSource(
                        file.stem(),
                        List.of(bands),
                        ProductFiles.date(files.scene().substring(0, 8), "uuuuMMdd"),
                        mask),
                "PlanetScope",
                stem.matches("(?i).*_SR(_.*)?") ? "surface reflectance" : quantity,
                "usable data mask (udm2)");
    }
}
