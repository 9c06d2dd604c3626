package org.geomlr.formats.product;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.raster.DescribedRaster;
import org.geomlr.formats.raster.RasterOpener;
import org.geomlr.geo.Context;
import org.geomlr.geo.compose.ImageSource;
import org.geomlr.geo.raster.Band;
import org.geomlr.geo.raster.RasterSource;
import org.geomlr.geo.text.Words;
import org.jspecify.annotations.Nullable;

/** One scene of a STAC catalogue: its data assets as bands, and its quality layer as a mask. */
final class StacItem {
    /** Bands for the atmosphere, for heat or for sharpening. */
    private static final Pattern NO_SURFACE = Pattern.compile("cirrus|nir09|pan|lwir.*");

    private static final Pattern SENTINEL_BAND = Pattern.compile("(?i)(?:^|_)(B\\d[\\dA])(?:[_.]|$)");

    private final Location document;
    private final JsonNode properties;
    private final String id;
    private final List<StacAsset> assets;
    private final RasterOpener opener;
    private final Context context;
    private final Map<String, Location> downloaded = new HashMap<>();

    StacItem(Location document, JsonNode item, RasterOpener opener, Context context) {
        this.document = document;
        this.opener = opener;
        this.context = context;
        properties = item.get("properties");
        id = item.get("id").text().isEmpty() ? document.name() : item.get("id").text();
        assets = item.get("assets").members().entrySet().stream()
                .map(asset -> new StacAsset(asset.getKey(), asset.getValue(), properties))
                .sorted(Comparator.comparing(StacAsset::isInObjectStore)
                        .thenComparingDouble(StacAsset::resolution)
                        .thenComparing(StacAsset::key))
                .toList();
    }

    ImageSource open() throws IOException {
        findDownloaded();
        boolean sentinel = Stream.of("constellation", "platform", "eo:platform")
                        .anyMatch(key -> properties.get(key).text().matches("(?i)sentinel[-_ ]?2.*"))
                && !id.startsWith("HLS");
        Optional<ImageSource> product = sentinel ? Optional.empty() : asProduct();
        if (product.isPresent()) {
            return product.get();
        }
        Map<StacAsset, RasterSource> rasters = new LinkedHashMap<>();
        List<String> lacking = new ArrayList<>();
        for (StacAsset asset : sentinel ? sentinelBands() : dataAssets()) {
            locate(asset)
                    .ifPresentOrElse(file -> rasters.put(asset, opener.open(file)), () -> lacking.add(asset.key()));
        }
        if (rasters.isEmpty()) {
            throw new InputException("The STAC item " + id + " has no GeoTIFF or JPEG 2000 asset with data"
                    + (lacking.isEmpty() ? "" : " that can be found (" + Words.some(lacking) + ")")
                    + ". Name the image's files themselves.");
        }
        if (!lacking.isEmpty()) {
            context.warn("The files of these assets of " + id + " are not there, and are left out: "
                    + String.join(", ", lacking) + ". If they should be, download them again.");
        }
        boolean shifted = sentinel && hasOffset(rasters);
        List<RasterSource> bands = new ArrayList<>();
        rasters.forEach(
                (asset, raster) -> bands.add(sentinel ? sentinel(asset, raster, shifted) : described(asset, raster)));
        RasterSource mask = mask();
        context.notice(
                "STAC: the assets "
                        + String.join(
                                ", ",
                                rasters.keySet().stream().map(StacAsset::key).toList()),
                " are read as bands",
                mask == null ? ", with no cloud mask." : ".");
        String time = properties.get("datetime", "start_datetime").text();
        return new ImageSource(id, bands, ProductFiles.date(time.replaceFirst("(?s)[Tt ].*", ""), "uuuu-MM-dd"), mask);
    }

    /** An item that was saved with its files still links to their server. A file's own name or its folder's must be the item's. */
    private void findDownloaded() throws IOException {
        Path file = document.localPath().orElse(null);
        Path folder = file == null ? null : file.toAbsolutePath().normalize().getParent();
        for (StacAsset asset : assets) {
            if (folder != null
                    && asset.isRaster()
                    && asset.href().contains("://")
                    && (asset.fileName().startsWith(id)
                            || String.valueOf(folder.getFileName()).equals(id))) {
                document.sibling(asset.fileName()).ifPresent(found -> downloaded.put(asset.key(), found));
            }
        }
    }

    private Optional<Location> locate(StacAsset asset) {
        if (!downloaded.isEmpty() && asset.href().contains("://")) {
            return Optional.ofNullable(downloaded.get(asset.key()));
        }
        try {
            return opener.follow(document, asset.href());
        } catch (IOException e) {
            throw Faults.unreadable(document.name(), e);
        }
    }

    /** Files that kept their producer's names are read as that product is, so that one model serves both. */
    private Optional<ImageSource> asProduct() {
        Products products = new Products(opener, context);
        Set<String> keys = new LinkedHashSet<>();
        for (StacAsset asset : assets) {
            if (Products.knows(asset.fileName()) && !(asset.isInObjectStore() && !asset.isRaster())) {
                locate(asset).flatMap(file -> products.add(file, false)).ifPresent(keys::add);
            }
        }
        return keys.stream().filter(products::hasBands).findFirst().map(products::open);
    }

    /** Of the assets that hold one band, the first: they are sorted with the best first. */
    private List<StacAsset> sentinelBands() {
        List<StacAsset> bands = Sentinel2.BANDS.stream()
                .flatMap(band -> assets.stream()
                        .filter(asset -> asset.isRaster() && sentinelBand(asset).equals(Optional.of(band)))
                        .limit(1))
                .toList();
        return bands.isEmpty() ? dataAssets() : bands;
    }

    private static Optional<SpectralBand> sentinelBand(StacAsset asset) {
        Matcher code = SENTINEL_BAND.matcher(asset.key() + "_" + asset.fileName());
        boolean named = code.find();
        return Sentinel2.BANDS.stream()
                .filter(band -> asset.bandCount() == 1 && !asset.isQuality())
                .filter(band -> named
                        ? band.code().equalsIgnoreCase(code.group(1))
                        : Math.abs(asset.wavelength(0) / band.wavelength() - 1) < 0.015)
                .findFirst();
    }

    private List<StacAsset> dataAssets() {
        List<StacAsset> data = assets.stream()
                .filter(asset -> asset.isRaster() && !asset.isQuality())
                .toList();
        data = preferring(data, asset -> !asset.isPicture());
        data = preferring(data, StacAsset::isSpectral);
        data = preferring(
                data, asset -> !NO_SURFACE.matcher(asset.commonName(0)).matches());
        Set<Object> seen = new HashSet<>();
        return preferring(data, asset -> !asset.isInObjectStore()).stream()
                .filter(asset ->
                        Double.isNaN(asset.wavelength(0)) || seen.add(List.of(asset.wavelength(0), asset.bandCount())))
                .sorted(Comparator.comparingDouble((StacAsset asset) -> asset.wavelength(0))
                        .thenComparing(StacAsset::key))
                .toList();
    }

    private static List<StacAsset> preferring(List<StacAsset> assets, Predicate<StacAsset> better) {
        return assets.stream().anyMatch(better) ? assets.stream().filter(better).toList() : assets;
    }

    private static RasterSource described(StacAsset asset, RasterSource raster) {
        List<Band> bands = new ArrayList<>();
        for (Band stored : raster.bands()) {
            int b = bands.size();
            String name = Stream.of(asset.commonName(b), asset.field(b, "name").text(), stored.name())
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .orElse(raster.bands().size() == 1 ? asset.key() : "");
            bands.add(new Band(
                    name,
                    stored.type(),
                    asset.field(b, "nodata").number(stored.noData()),
                    asset.field(b, "scale").number(stored.scale()),
                    asset.field(b, "offset").number(stored.offset()),
                    Double.isNaN(asset.wavelength(b)) ? stored.wavelength() : asset.wavelength(b),
                    stored.bad()));
        }
        return new DescribedRaster(raster.name(), raster, bands);
    }

    private static RasterSource sentinel(StacAsset asset, RasterSource raster, boolean shifted) {
        double scale = asset.field(0, "scale").number(Sentinel2.SCALE);
        double offset = shifted ? asset.field(0, "offset").number(Sentinel2.OFFSET) : 0;
        return sentinelBand(asset)
                .map(known -> ProductFiles.described(
                        raster, List.of(known), (band, stored) -> band.describe(stored, scale, offset, 0)))
                .orElseGet(() -> described(asset, raster));
    }

    /**
     * Whether Sentinel-2's values still need their offset. Earth Search has taken it off many files whose items go on stating
     * it, and the flag that says so can be trusted only when it is set.
     */
    private boolean hasOffset(Map<StacAsset, RasterSource> rasters) {
        StacAsset probe = rasters.keySet().stream()
                .filter(asset -> sentinelBand(asset)
                        .filter(band -> band.code().equals("B04"))
                        .isPresent())
                .findFirst()
                .orElse(rasters.keySet().iterator().next());
        double baseline =
                properties.get("s2:processing_baseline", "processing:version").number(0);
        if (probe.field(0, "offset").number(baseline >= 4 ? Sentinel2.OFFSET : 0) == 0) {
            return false;
        }
        JsonNode flag = properties.get("earthsearch:boa_offset_applied", "sentinel:boa_offset_applied");
        if (flag.text().equals("false")) {
            boolean dark = Sentinel2.isTooDarkForOffset(Objects.requireNonNull(rasters.get(probe)));
            context.notice(
                    id + " states an offset, which its catalogue has often applied already. ",
                    dark
                            ? "Its values are too low to have it, so it is not applied again."
                            : "Its values suggest that it has not, so it is applied.");
            return !dark;
        }
        return !flag.text().equals("true");
    }

    private @Nullable RasterSource mask() {
        for (QualityLayer layer : QualityLayer.values()) {
            Optional<Location> file = assets.stream()
                    .filter(asset -> asset.qualityLayer().equals(Optional.of(layer)))
                    .findFirst()
                    .flatMap(this::locate);
            if (file.isPresent()) {
                return layer.mask(opener.open(file.get()));
            }
        }
        return null;
    }
}
