package org.geomlr.formats.product;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.raster.DescribedRaster;
import org.geomlr.formats.raster.HeaderNumbers;
import org.geomlr.formats.xml.Xml;
import org.geomlr.geo.compose.ImageSource;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.BandStack;
import org.geomlr.geo.raster.RasterSource;

/** EnMAP Level 2A. Its bands keep the order of the file, in which those of the two detectors overlap. */
final class Enmap implements ProductKind {
    private static final Pattern NAMES = Pattern.compile(
            "(?i)(?<scene>ENMAP\\d\\d-_*L2A-[-\\w]*?-)"
                    + "(?<part>(SPECTRAL_IMAGE|QL_(QUALITY_[A-Z]+|PIXELMASK|VNIR|SWIR)|METADATA|HISTORY)(_COG)?\\.(tiff?|jp2|bsq|bil|bip|hdr|xml))");
    private static final String IMAGE = "SPECTRAL_IMAGE(_COG)?\\.(?!HDR|XML).*";
    private static final Pattern DATE = Pattern.compile("(?i)_(\\d{8})T\\d{6}Z");
    private static final double GAIN = 1e-4;
    private static final double BACKGROUND = -32768;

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
        Matcher name = NAMES.matcher(file.fileName());
        if (!name.matches() || !name.group("part").equalsIgnoreCase("METADATA.XML")) {
            return List.of();
        }
        return Stream.of(".TIF", "_COG.TIF", "_COG.tiff", ".JP2", ".BSQ", ".BIL", ".BIP")
                .map(ending -> name.group("scene") + "SPECTRAL_IMAGE" + ending)
                .toList();
    }

    @Override
    public ImageSource open(ProductFiles files) throws IOException {
        String scene = files.scene();
        RasterSource image = files.raster(files.anchor());
        Location file = files.find("METADATA\\.XML", scene + "METADATA.XML").orElse(null);
        String name = file == null ? scene : file.name();
        Xml metadata = file == null ? Xml.EMPTY : Xml.read(file);
        List<Xml> described = metadata.descendant("bandCharacterisation").all("bandID");
        if (file != null && described.size() != image.bands().size()) {
            throw new InputException(name + " describes " + described.size() + " bands, but " + image.name() + " has "
                    + image.bands().size() + ". If it was changed since it was delivered, give it another name.");
        }
        double fill = HeaderNumbers.parse(metadata.descendant("backgroundValue").text())
                .orElse(BACKGROUND);
        List<Band> bands = new ArrayList<>();
        for (Band stored : image.bands()) {
            Xml band = file == null ? Xml.EMPTY : described.get(bands.size());
            bands.add(new SpectralBand(
                            "", stored.name(), band.number(name, "wavelengthCenterOfBand", stored.wavelength()))
                    .describe(
                            stored, band.number(name, "GainOfBand", GAIN), band.number(name, "OffsetOfBand", 0), fill));
        }
        List<RasterSource> flags = new ArrayList<>();
        for (String layer : List.of("QL_QUALITY_CLOUD", "QL_QUALITY_CLOUDSHADOW")) {
            files.find(layer + "(_COG)?\\.TIFF?", scene + layer + ".TIF", scene + layer + "_COG.TIF")
                    .map(files::raster)
                    .ifPresent(flags::add);
        }
        Matcher date = DATE.matcher(scene);
        ImageSource source = new ImageSource(
                scene.substring(0, scene.length() - 1),
                List.of(new DescribedRaster(image.name(), image, bands)),
                date.find() ? ProductFiles.date(date.group(1), "uuuuMMdd") : null,
                flags.isEmpty() ? null : QualityLayer.FLAGS.mask(BandStack.of(flags)));
        String quantity =
                "surface reflectance" + (file == null ? ", with the usual gain for want of METADATA.XML" : "");
        return files.report(source, "EnMAP L2A", quantity, "QL_QUALITY_CLOUD");
    }
}
