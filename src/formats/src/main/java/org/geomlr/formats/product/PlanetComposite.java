package org.geomlr.formats.product;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.geomlr.formats.bytes.Location;
import org.geomlr.geo.compose.ImageSource;
import org.geomlr.geo.raster.RasterSource;

/**
 * PlanetScope scenes that an order has joined into one file. Only the mask beside it tells it from any file of that name, and
 * nothing tells reflectance from radiance, so the values stay as they are stored.
 */
final class PlanetComposite implements ProductKind {
    private static final Pattern NAMES = Pattern.compile(
            "(?<scene>(\\d{4}-\\d\\d-\\d\\d_strip_\\d+_)?composite)(?<part>(_udm2)?(_file_format)?\\.tif)");

    @Override
    public Pattern fileNames() {
        return NAMES;
    }

    @Override
    public boolean owns(Location file) throws IOException {
        return file.fileName().contains("_udm2") || file.sibling(maskName(file)).isPresent();
    }

    private static String maskName(Location image) {
        return image.fileName().replace("composite", "composite_udm2");
    }

    @Override
    public boolean isBand(String scene, String part) {
        return !part.startsWith("_UDM2");
    }

    @Override
    public List<String> bandsBeside(Location file) {
        return List.of();
    }

    @Override
    public ImageSource open(ProductFiles files) throws IOException {
        RasterSource image = files.raster(files.anchor());
        ImageSource source = new ImageSource(
                image.name(),
                List.of(ProductFiles.described(
                        image,
                        PlanetScope.table(image),
                        (band, stored) -> band.describe(stored, stored.scale(), stored.offset(), 0))),
                ProductFiles.date(files.scene().replaceFirst("_.*", ""), "uuuu-MM-dd"),
                files.mask(files.find("_UDM2.*", maskName(files.anchor())), QualityLayer.UDM2));
        return files.report(source, "PlanetScope composite", "stored", "usable data mask (udm2)");
    }
}
