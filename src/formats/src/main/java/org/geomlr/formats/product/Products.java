package org.geomlr.formats.product;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.raster.RasterOpener;
import org.geomlr.geo.Context;
import org.geomlr.geo.compose.ImageSource;

/** Sorts files into products by their names, whether they lie in a folder or an archive or were named one by one. */
public final class Products {
    private static final List<ProductKind> KINDS =
            List.of(new Sentinel2(), new Landsat(), new Hls(), new PlanetScope(), new PlanetComposite(), new Enmap());

    private final RasterOpener opener;
    private final Context context;
    private final Map<String, ProductFiles> byKey = new HashMap<>();

    public Products(RasterOpener opener, Context context) {
        this.opener = opener;
        this.context = context;
    }

    /**
     * Adds a file to its product.
     *
     * @param named whether the user named the file itself, rather than a folder or archive that holds it
     * @return the product's key, if the file belongs to one
     */
    public Optional<String> add(Location file, boolean named) {
        for (ProductKind kind : KINDS) {
            Matcher name = kind.fileNames().matcher(file.fileName());
            if (name.matches() && owns(kind, file)) {
                String scene = name.group("scene");
                String key = folder(file) + scene;
                byKey.computeIfAbsent(key, unused -> new ProductFiles(kind, scene, opener, context))
                        .add(name.group("part").toUpperCase(Locale.ROOT), file, named);
                return Optional.of(key);
            }
        }
        return Optional.empty();
    }

    private static boolean owns(ProductKind kind, Location file) {
        try {
            return kind.owns(file);
        } catch (IOException e) {
            throw Faults.unreadable(file.name(), e);
        }
    }

    /** Whether a name is like that of a product's file. */
    public static boolean knows(String fileName) {
        return KINDS.stream()
                .anyMatch(kind -> kind.fileNames().matcher(fileName).matches());
    }

    /** Sentinel-2 keeps each resolution in a folder of its own. */
    private static String folder(Location file) {
        return file.name().replace('\\', '/').replaceFirst("(R[126]0m/)?[^/]*$", "");
    }

    /** If a file is a product's metadata, adds the bands beside it, and returns their products' keys. */
    public List<String> addDescribed(Location file) throws IOException {
        Set<String> keys = new LinkedHashSet<>();
        for (ProductKind kind : KINDS) {
            List<String> paths = kind.bandsBeside(file);
            for (String path : paths) {
                opener.follow(file, path).flatMap(band -> add(band, false)).ifPresent(keys::add);
            }
            if (!paths.isEmpty() && keys.isEmpty()) {
                throw new InputException(file.name() + " describes a product, but its bands, such as " + paths.get(0)
                        + ", are not beside it. Name the product's folder or archive.");
            }
        }
        return List.copyOf(keys);
    }

    /** Whether any of a product's files is a band, as opposed to quality layers and metadata alone. */
    public boolean hasBands(String key) {
        return files(key).hasBands();
    }

    public ImageSource open(String key) {
        return files(key).open();
    }

    private ProductFiles files(String key) {
        return Objects.requireNonNull(byKey.get(key));
    }
}
