package org.geomlr.formats.product;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.raster.HeaderNumbers;
import org.geomlr.geo.compose.ImageSource;

/** Landsat 4 to 9, Collection 2, Levels 1 and 2: the reflective bands of 30 m, without cirrus. */
final class Landsat implements ProductKind {
    private static final List<SpectralBand> OLI = SpectralBand.table(
            "B1 coastal 443, B2 blue 482, B3 green 561, B4 red 655, B5 nir 865, B6 swir1 1609, B7 swir2 2201");
    private static final List<SpectralBand> TM =
            SpectralBand.table("B1 blue 485, B2 green 560, B3 red 660, B4 nir 835, B5 swir1 1650, B7 swir2 2215");

    private static final Pattern NAMES =
            Pattern.compile("(?i)(?<scene>L(T0[45]|E07|[CO]0[89])_L[12]\\w\\w_\\d{6}_\\d{8}_\\d{8}_02_\\w\\w)_(?<part>"
                    + "(SR_|ST_)?B\\d\\d?(_VCID_\\d)?|QA_(PIXEL|RADSAT)|SR_(QA_AEROSOL|CLOUD_QA|ATMOS_OPACITY)"
                    + "|ST_(ATRAN|CDIST|[DTU]RAD|EMIS|EMSD|QA)|[SV][AZ]A|GM_B\\w+|MTL|ANG|MD5|(S[RT]_)?stac|thumb_\\w+)"
                    + "\\.(tiff?|txt|xml|json|jpe?g)");

    /** The same for every band of every Level-2 product, whose TIFFs do not state them. */
    private static final double SCALE = 2.75e-5;

    private static final double OFFSET = -0.2;

    @Override
    public Pattern fileNames() {
        return NAMES;
    }

    private static List<SpectralBand> table(String scene) {
        return scene.charAt(3) >= '8' ? OLI : TM;
    }

    private static boolean isSurface(String scene) {
        return scene.charAt(6) == '2';
    }

    private static String part(String scene, String code) {
        return isSurface(scene) ? "SR_" + code : code;
    }

    @Override
    public boolean isBand(String scene, String part) {
        return table(scene).stream().anyMatch(band -> part(scene, band.code()).equals(part));
    }

    @Override
    public List<String> bandsBeside(Location file) {
        Matcher name = NAMES.matcher(file.fileName());
        if (!name.matches() || !name.group("part").equals("MTL")) {
            return List.of();
        }
        String scene = name.group("scene");
        return table(scene).stream()
                .map(band -> scene + "_" + part(scene, band.code()) + ".TIF")
                .toList();
    }

    @Override
    public ImageSource open(ProductFiles files) throws IOException {
        String scene = files.scene();
        Optional<Location> metadata = isSurface(scene)
                ? Optional.empty()
                : files.find("MTL", scene + "_MTL.txt", scene + "_MTL.xml", scene + "_MTL.json");
        ProductFiles.Calibration calibration = (band, stored) -> band.describe(stored, SCALE, OFFSET, 0);
        String quantity = "surface reflectance";
        if (metadata.isPresent()) {
            calibration = topOfAtmosphere(metadata.get());
            quantity = "top-of-atmosphere reflectance";
        } else if (!isSurface(scene)) {
            calibration = (band, stored) -> band.describe(stored, 1, 0, 0);
            quantity = "stored, for want of the MTL file";
        }
        ImageSource source = new ImageSource(
                scene,
                files.bands(table(scene), code -> part(scene, code), calibration),
                ProductFiles.date(scene.substring(17, 25), "uuuuMMdd"),
                files.mask(files.find("QA_PIXEL", scene + "_QA_PIXEL.TIF"), QualityLayer.QA_PIXEL));
        return files.report(source, "Landsat " + scene.charAt(3) + " Level-" + scene.charAt(6), quantity, "QA_PIXEL");
    }

    /** The gain and offset of each band, divided by the sine of the sun's elevation. */
    private static ProductFiles.Calibration topOfAtmosphere(Location file) throws IOException {
        String text = file.text();
        double sun = Math.sin(Math.toRadians(value(file, text, "SUN_ELEVATION")));
        if (!(sun > 0)) {
            throw new InputException(
                    file.name() + " describes a scene at night, which has no reflectance. Choose a scene by day.");
        }
        return (band, stored) -> band.describe(
                stored,
                value(file, text, "REFLECTANCE_MULT_BAND_" + band.code().substring(1)) / sun,
                value(file, text, "REFLECTANCE_ADD_BAND_" + band.code().substring(1)) / sun,
                0);
    }

    /** The number after a key, in the metadata as text, XML or JSON. */
    private static double value(Location file, String text, String key) {
        Matcher found =
                Pattern.compile("\\b" + key + "[\\s=>\":]+([-+.\\dEe]+)").matcher(text);
        if (!found.find()) {
            throw Faults.damaged(file.name(), "it has no " + key);
        }
        return HeaderNumbers.require(file.name(), key, found.group(1));
    }
}
