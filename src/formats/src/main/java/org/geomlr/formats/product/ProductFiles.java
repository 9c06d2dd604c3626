package org.geomlr.formats.product;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.geomlr.engine.InputException;
import org.geomlr.engine.message.Notice;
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

/** The files of one product that were given or found, and what every kind of product does with them. */
final class ProductFiles {
    private final ProductKind kind;
    private final String scene;
    private final RasterOpener opener;
    private final Context context;
    private final Map<String, Location> parts = new TreeMap<>();
    private final Set<String> loose = new TreeSet<>();
    private final List<String> lacking = new ArrayList<>();
    private boolean whole;

    /** Describes the band that a file stores. */
    @FunctionalInterface
    interface Calibration {
        Band of(SpectralBand band, Band stored);
    }

    ProductFiles(ProductKind kind, String scene, RasterOpener opener, Context context) {
        this.kind = kind;
        this.scene = scene;
        this.opener = opener;
        this.context = context;
    }

    /** @param named whether the user named the file itself, rather than its product */
    void add(String part, Location file, boolean named) {
        parts.putIfAbsent(part, file);
        whole |= !named;
        if (named && !kind.isBand(scene, part) && file.fileName().matches("(?i).*\\.(tiff?|jp2)")) {
            loose.add(part);
        }
    }

    String scene() {
        return scene;
    }

    Context context() {
        return context;
    }

    boolean hasBands() {
        return parts.keySet().stream().anyMatch(part -> kind.isBand(scene, part));
    }

    /** The first of the files that are bands. */
    Location anchor() {
        return parts.entrySet().stream()
                .filter(part -> kind.isBand(scene, part.getKey()))
                .findFirst()
                .orElseThrow()
                .getValue();
    }

    ImageSource open() {
        try {
            return kind.open(this);
        } catch (IOException e) {
            throw Faults.unreadable(anchor().name(), e);
        }
    }

    /** The first part that matches a pattern. */
    Optional<Location> part(String pattern) {
        return parts.entrySet().stream()
                .filter(part -> part.getKey().matches(pattern))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Such a {@link #part}, or else the first file at one of the paths from the bands. */
    Optional<Location> find(String partPattern, String... paths) throws IOException {
        Optional<Location> found = part(partPattern);
        for (int i = 0; found.isEmpty() && i < paths.length; i++) {
            found = opener.follow(anchor(), paths[i]);
        }
        return found;
    }

    RasterSource raster(Location file) {
        return opener.open(file);
    }

    /** Opens those of a sensor's bands that are there, each from a file of its own. */
    List<RasterSource> bands(List<SpectralBand> table, UnaryOperator<String> partPattern, Calibration calibration) {
        List<RasterSource> rasters = new ArrayList<>();
        for (SpectralBand band : table) {
            Location file = part(partPattern.apply(band.code())).orElse(null);
            if (file == null) {
                lacking.add(band.code());
            } else {
                rasters.add(described(raster(file), List.of(band), calibration));
            }
        }
        return rasters;
    }

    static RasterSource described(RasterSource raster, List<SpectralBand> bands, Calibration calibration) {
        if (raster.bands().size() != bands.size()) {
            throw new InputException(raster.name() + " has "
                    + Words.count(raster.bands().size(), "band") + ", where a product's file of that name has "
                    + bands.size() + ". If it was changed since it was delivered, give it another name.");
        }
        return new DescribedRaster(
                raster.name(),
                raster,
                IntStream.range(0, bands.size())
                        .mapToObj(
                                b -> calibration.of(bands.get(b), raster.bands().get(b)))
                        .toList());
    }

    /** The mask of a quality layer, if there is one. */
    @Nullable
    RasterSource mask(Optional<Location> file, QualityLayer layer) {
        return file.map(this::raster).map(layer::mask).orElse(null);
    }

    /** The date in a file's name, if it is one. */
    static @Nullable LocalDate date(String text, String pattern) {
        try {
            return LocalDate.parse(text, DateTimeFormatter.ofPattern(pattern, Locale.ROOT));
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** Tells what was made of the files, once for all products that were read alike. */
    ImageSource report(ImageSource source, String product, String quantity, String maskName) {
        List<String> names = source.rasters().stream()
                .flatMap(raster -> raster.bands().stream())
                .map(Band::name)
                .toList();
        context.notice(
                product + ": " + (names.size() > 13 ? names.size() + " bands" : String.join(", ", names)),
                names.size() == 1 ? " is" : " are",
                " read as " + quantity + ".",
                loose.isEmpty() ? "" : " These files are not taken as bands: " + Words.some(loose) + ".");
        if (whole && !lacking.isEmpty()) {
            context.warn(source.name() + " lacks " + String.join(", ", lacking)
                    + ". If it was not meant to, download it again.");
        }
        if (source.cloudMask() == null) {
            String text = source.name() + " has no " + maskName + ", so cloud is taken for ground.";
            context.tell(whole ? Notice.warning(text, " Put that file with its bands.") : Notice.note(text));
        }
        return source;
    }
}
