package org.geomlr.formats.product;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geomlr.engine.image.Window;
import org.geomlr.engine.message.Notice;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.raster.HeaderNumbers;
import org.geomlr.formats.xml.Xml;
import org.geomlr.geo.compose.ImageSource;
import org.geomlr.geo.raster.Grid;
import org.geomlr.geo.raster.RasterSource;
import org.jspecify.annotations.Nullable;

/** Sentinel-2, Levels 1C and 2A: the ten bands of 10 and 20 m. Those of 60 m are made to see the atmosphere. */
final class Sentinel2 implements ProductKind {
    static final List<SpectralBand> BANDS = SpectralBand.table("""
            B02 B02 492.7, B03 B03 559.8, B04 B04 664.6, B05 B05 704.1, B06 B06 740.5, B07 B07 782.8,
            B08 B08 832.8, B8A B8A 864.7, B11 B11 1613.7, B12 B12 2202.4""");

    static final double SCALE = 1e-4;

    /** What is added to the scaled values from processing baseline 04.00 on. */
    static final double OFFSET = -0.1;

    /** The order in which the metadata numbers the bands. */
    private static final List<String> IDS =
            List.of("B01", "B02", "B03", "B04", "B05", "B06", "B07", "B08", "B8A", "B09", "B10", "B11", "B12");

    private static final Pattern NAMES = Pattern.compile("(?i)(L2A_)?(?<scene>T\\d\\d[A-Z]{3}_\\d{8}T\\d{6})_"
            + "(?<part>(B\\d[\\dA]|SCL|TCI|AOT|WVP)(_[126]0m)?)\\.(jp2|tiff?)");
    private static final Pattern BASELINE_IN_PATH = Pattern.compile("S2._MSIL.._\\d{8}T\\d{6}_N(\\d{4})_");

    /** With the offset, this is a reflectance of -0.02, which hardly occurs. Without it, plants and water are darker. */
    private static final int DARK = 800;

    private static final double DARK_SHARE = 0.02;
    private static final int PROBE_SIDE = 128;

    @Override
    public Pattern fileNames() {
        return NAMES;
    }

    @Override
    public boolean isBand(String scene, String part) {
        return BANDS.stream().anyMatch(band -> part.startsWith(band.code()));
    }

    @Override
    public List<String> bandsBeside(Location file) throws IOException {
        if (!file.fileName().matches("MTD_MSIL(1C|2A)\\.xml")) {
            return List.of();
        }
        Xml granule = Xml.read(file).descendant("Granule");
        String ending = granule.attribute("imageFormat").equals("GeoTIFF") ? ".tif" : ".jp2";
        return granule.children().stream()
                .map(Xml::text)
                .filter(path -> path.matches("GRANULE/[\\w/]*_(B\\d[\\dA]|SCL)(_[126]0m)?"))
                .map(path -> path + ending)
                .toList();
    }

    @Override
    public ImageSource open(ProductFiles files) throws IOException {
        boolean surface = files.anchor().stem().matches("(?i).*0m");
        String metadataName = surface ? "MTD_MSIL2A.xml" : "MTD_MSIL1C.xml";
        Location file = files.find("", (surface ? "../../../../" : "../../../") + metadataName, metadataName)
                .orElse(null);
        Xml found = file == null ? Xml.EMPTY : Xml.read(file);
        // A file of that name among loose bands may be another product's.
        boolean own = describes(found, files.scene());
        ProductFiles.Calibration calibration =
                own ? calibration(metadataName + " of " + files.scene(), found, surface) : assumed(files, metadataName);
        List<RasterSource> bands = files.bands(BANDS, code -> code + "(_..M)?", calibration);
        String uri = own ? found.descendant("PRODUCT_URI").text() : "";
        ImageSource source = new ImageSource(
                uri.isEmpty() ? files.scene() : uri.replace(".SAFE", ""),
                bands,
                ProductFiles.date(files.scene().substring(7, 15), "uuuuMMdd"),
                surface ? sceneClasses(files) : topMask(files, bands.get(0).grid()));
        return surface
                ? files.report(source, "Sentinel-2 L2A", "surface reflectance", "scene classification (SCL)")
                : files.report(source, "Sentinel-2 L1C", "top-of-atmosphere reflectance", "cloud mask in QI_DATA");
    }

    private static boolean describes(Xml metadata, String scene) {
        return metadata.descendant("Granule").children().stream()
                .anyMatch(image -> image.text().contains(scene));
    }

    private static ProductFiles.Calibration calibration(String name, Xml metadata, boolean surface) {
        String stated = metadata.descendant(surface ? "BOA_QUANTIFICATION_VALUE" : "QUANTIFICATION_VALUE")
                .text();
        double unit = stated.isEmpty() ? 1 / SCALE : HeaderNumbers.require(name, "quantification value", stated);
        if (!(unit > 0)) {
            throw Faults.damaged(name, "its quantification value is " + stated);
        }
        List<Xml> offsets = metadata.descendants(surface ? "BOA_ADD_OFFSET" : "RADIO_ADD_OFFSET");
        List<Xml> spectra = metadata.descendants("Spectral_Information");
        return (band, stored) -> {
            int id = IDS.indexOf(band.code());
            double offset = offsets.stream()
                    .filter(item -> item.index("band_id") == id)
                    .mapToDouble(item -> HeaderNumbers.require(name, "offset", item.text()))
                    .findFirst()
                    .orElse(0);
            double wavelength = spectra.stream()
                    .filter(item -> item.index("bandId") == id)
                    .mapToDouble(item -> item.first("Wavelength").number(name, "CENTRAL", band.wavelength()))
                    .findFirst()
                    .orElse(band.wavelength());
            return new SpectralBand(band.code(), band.name(), wavelength).describe(stored, 1 / unit, offset / unit, 0);
        };
    }

    /** Without the metadata, the baseline in the product's name tells the offset, or else the values do. */
    private static ProductFiles.Calibration assumed(ProductFiles files, String metadataName) {
        Matcher baseline = BASELINE_IN_PATH.matcher(files.anchor().name());
        boolean shifted;
        if (baseline.find()) {
            shifted = Integer.parseInt(baseline.group(1)) >= 400;
        } else {
            try (RasterSource red = files.raster(files.part("B04.*").orElse(files.anchor()))) {
                shifted = !isTooDarkForOffset(red);
            }
            String absent = files.scene() + " has no " + metadataName + " to tell its offset. ";
            files.context()
                    .tell(
                            shifted
                                    ? Notice.warning(
                                            absent,
                                            "1000 is subtracted from its values, as products since",
                                            " 2022 need. If that is wrong, a model will not suit other images. Put that file with its bands.")
                                    : Notice.note(absent, "Its values are too low to have one."));
        }
        return (band, stored) -> band.describe(stored, SCALE, shifted ? OFFSET : 0, 0);
    }

    /** Whether a band, best the red one, has too many low values for 1000 to have been added to them. */
    static boolean isTooDarkForOffset(RasterSource band) {
        Window bounds = band.grid().bounds();
        long valid = 0;
        long dark = 0;
        for (int[] at : new int[][] {{2, 2}, {1, 1}, {3, 3}, {1, 3}, {3, 1}}) {
            Window probe = new Window(bounds.width() * at[0] / 4, bounds.height() * at[1] / 4, PROBE_SIDE, PROBE_SIDE);
            for (float value : band.read(probe.intersect(bounds), new int[] {0})[0]) {
                valid += value > 0 ? 1 : 0;
                dark += value > 0 && value < DARK ? 1 : 0;
            }
            if (dark > DARK_SHARE * Math.max(valid, 5L * PROBE_SIDE * PROBE_SIDE)) {
                return true;
            }
        }
        return dark > DARK_SHARE * valid;
    }

    private static @Nullable RasterSource sceneClasses(ProductFiles files) throws IOException {
        String name = files.anchor().fileName();
        String[] paths = Stream.of("../R20m/%s20m", "%s20m", "../R60m/%s60m", "%s60m")
                .map(path ->
                        path.replace("%s", name.substring(0, name.indexOf(files.scene())) + files.scene() + "_SCL_")
                                + name.substring(name.lastIndexOf('.')))
                .toArray(String[]::new);
        return files.mask(files.find("SCL.*", paths), QualityLayer.SCL);
    }

    private static @Nullable RasterSource topMask(ProductFiles files, Grid grid) throws IOException {
        Optional<Location> classes = files.find("", "../QI_DATA/MSK_CLASSI_B00.jp2");
        if (classes.isPresent()) {
            return files.mask(classes, QualityLayer.MSK_CLASSI);
        }
        Optional<Location> polygons = files.find("", "../QI_DATA/MSK_CLOUDS_B00.gml");
        return polygons.isPresent() ? CloudPolygons.mask(polygons.get(), grid) : null;
    }
}
