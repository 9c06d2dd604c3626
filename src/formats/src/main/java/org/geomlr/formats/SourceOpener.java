package org.geomlr.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.bytes.RasterLimits;
import org.geomlr.formats.envi.Envi;
import org.geomlr.formats.product.Products;
import org.geomlr.formats.product.Stac;
import org.geomlr.geo.Context;
import org.geomlr.geo.compose.ImageSource;
import org.geomlr.geo.text.Words;

/** One opening of arguments: first all are sorted into files and products, and then those are opened in their order. */
final class SourceOpener {
    private static final Pattern RASTER_NAME = Pattern.compile("(?is).*\\.(tiff?|jp2|hdr)");
    private static final Pattern SIDE_FILE = Pattern.compile("(?is).*\\.(aux\\.xml|ovr|tfw)");
    private static final Pattern UNFINISHED = Pattern.compile("(?is).*\\.(part|crdownload|partial)");
    private static final Pattern QUALITY_NAME =
            Pattern.compile("(?is)(.*[-_.])?(SCL|TCI|QA|udm2?|Fmask|thumb\\w*|preview|browse)[-_.].*");

    private final Context context;
    private final FileOpener files;
    private final Products products;

    /** What gives sources, under a product's key or else a key of its own. */
    private final Map<Object, Supplier<List<ImageSource>>> plan = new LinkedHashMap<>();

    private final List<Location> plain = new ArrayList<>();

    SourceOpener(Context context, FileOpener files) {
        this.context = context;
        this.files = files;
        this.products = new Products(files, context);
    }

    List<ImageSource> open(List<Location> arguments) {
        return open(arguments, file -> products.add(file, true));
    }

    /** Files that are named one by one stay plain rasters, even if they are a product's. */
    List<ImageSource> openAsStored(List<Location> arguments) {
        return open(arguments, file -> Optional.empty());
    }

    /** If it fails, all that it had opened is closed. */
    private List<ImageSource> open(List<Location> arguments, Function<Location, Optional<String>> productOf) {
        try (Contents contents = new Contents(files::use)) {
            List<Optional<String>> keys = arguments.stream().map(productOf).toList();
            for (int i = 0; i < arguments.size(); i++) {
                // A pattern such as * also matches the side files.
                if (arguments.size() == 1
                        || !SIDE_FILE.matcher(arguments.get(i).fileName()).matches()) {
                    sort(arguments.get(i), keys.get(i).filter(products::hasBands), contents);
                }
            }
            List<ImageSource> sources = new ArrayList<>();
            plan.values().forEach(step -> step.get().forEach(source -> addUnlessTwin(source, sources)));
            if (sources.isEmpty()) {
                throw new InputException("Only side files were named, such as "
                        + arguments.get(0).name() + ". Name the image.");
            }
            warnOfQualityLayers();
            return sources;
        } catch (RuntimeException e) {
            files.closeAll();
            throw e;
        }
    }

    private void sort(Location argument, Optional<String> product, Contents contents) {
        try {
            List<String> keys = product.isPresent() ? List.of(product.get()) : products.addDescribed(argument);
            keys.forEach(this::planProduct);
            Optional<List<Location>> within = keys.isEmpty() ? contents.of(argument) : Optional.empty();
            if (within.isPresent()) {
                sortContents(argument, within.get());
            } else if (keys.isEmpty()) {
                planFile(argument);
            }
        } catch (IOException e) {
            throw Faults.unreadable(argument.name(), e);
        }
    }

    /** The products in a folder or an archive; if there are none, the STAC item named after it, or else all rasters. */
    private void sortContents(Location container, List<Location> within) {
        Set<String> keys = new LinkedHashSet<>();
        List<Location> rasters = new ArrayList<>();
        Set<String> stems = new HashSet<>();
        for (Location file : within) {
            Optional<String> key = products.add(file, false);
            key.ifPresent(keys::add);
            if (key.isEmpty() && isRasterName(file.fileName()) && !Envi.isHeader(file)) {
                stems.addAll(List.of(file.name(), file.name().replaceFirst("\\.[^.]*$", "")));
            }
            if (key.isEmpty() && isRasterName(file.fileName())) {
                rasters.add(file);
            }
            if (UNFINISHED.matcher(file.fileName()).matches()) {
                context.warn(file.name() + " is a download that has not finished, and is left out.");
            }
        }
        rasters.removeIf(
                file -> Envi.isHeader(file) && stems.contains(file.name().replaceFirst("\\.[^.]*$", "")));
        Optional<Location> item = within.stream()
                .filter(file -> file.fileName().equals(container.fileName() + ".json"))
                .findFirst();
        if (keys.stream().anyMatch(products::hasBands)) {
            keys.stream().filter(products::hasBands).forEach(this::planProduct);
            rasters.removeIf(file -> file.name().contains("QI_DATA"));
            if (!rasters.isEmpty()) {
                context.notice("Only the products in " + container.name() + " are used, not " + names(rasters)
                        + ". To add a file as bands, name it too.");
            }
        } else if (item.isPresent()) {
            planFile(item.get());
        } else if (rasters.isEmpty()) {
            throw new InputException(container.name() + " holds no image: "
                    + (keys.isEmpty()
                            ? "no product, GeoTIFF, JPEG 2000 or ENVI file"
                            : "a product's files, but none of its bands")
                    + ". Name the image, or download it again.");
        } else {
            context.notice(container.name() + " holds " + Words.count(rasters.size(), "raster")
                    + ", taken in the order of" + " their names: " + names(rasters) + ".");
            rasters.forEach(this::planFile);
        }
    }

    static boolean isRasterName(String fileName) {
        return RASTER_NAME.matcher(fileName).matches();
    }

    private static String names(List<Location> files) {
        return Words.some(files.stream().map(Location::fileName).toList());
    }

    private void planProduct(String key) {
        plan.putIfAbsent(key, () -> List.of(products.open(key)));
    }

    private void planFile(Location file) {
        plan.put(new Object(), () -> {
            try {
                if (Rasters.isFile(file) && Stac.startsWith(file.head(RasterLimits.HEAD_BYTES))) {
                    files.use(file);
                    return Stac.open(file, files, context);
                }
            } catch (IOException e) {
                throw Faults.unreadable(file.name(), e);
            }
            plain.add(file);
            return List.of(ImageSource.of(files.open(file)));
        });
    }

    /** A pattern easily matches both a zip and the folder that it was unpacked to. */
    private void addUnlessTwin(ImageSource source, List<ImageSource> sources) {
        boolean twin = source.date() != null
                && sources.stream()
                        .anyMatch(other -> other.name().equals(source.name())
                                && shape(other).equals(shape(source)));
        if (twin) {
            context.notice(source.name() + " was given twice, and is used once.");
            source.close();
        } else {
            sources.add(source);
        }
    }

    private static List<?> shape(ImageSource source) {
        return source.rasters().stream()
                .map(raster -> List.of(raster.grid(), raster.bands()))
                .toList();
    }

    private void warnOfQualityLayers() {
        List<Location> suspect = plain.stream()
                .filter(file -> QUALITY_NAME.matcher(file.fileName()).matches())
                .toList();
        if (!suspect.isEmpty() && suspect.size() < plain.size()) {
            context.warn("These are taken as bands, but by their names they are quality layers or previews: "
                    + names(suspect) + ". Leave them out, or give the whole product or its STAC item.");
        }
    }
}
