package org.geomlr.formats;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.geomlr.engine.InputException;
import org.geomlr.engine.Internal;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.http.HttpFile;
import org.geomlr.formats.product.Products;
import org.geomlr.geo.Context;
import org.geomlr.geo.compose.ImageSource;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.raster.RasterSource;
import org.jspecify.annotations.Nullable;

/**
 * Opens what a user has downloaded as the sources of an image, which {@link org.geomlr.geo.compose.Images#compose} makes one:
 * raster files, products as folders, archives or loose files, STAC items and virtual rasters.
 */
public final class Sources {
    private Sources() {}

    /** Opens files and folders. An address in any of them is refused. The caller closes the sources. */
    public static List<ImageSource> open(List<Path> files, Context context) {
        return new SourceOpener(context, new FileOpener(context, FileOpener.Reach.GDAL, file -> {}))
                .open(files.stream().map(Location::of).toList());
    }

    /** Opens arguments on any file system, and follows the addresses in them. */
    @Internal
    public static List<ImageSource> at(List<Location> arguments, Context context) {
        return at(arguments, null, context, file -> {});
    }

    /**
     * @param model the model that is to map the image, if there is one
     * @param used is told of each local file that is read, so that no output replaces it
     */
    @Internal
    public static List<ImageSource> at(
            List<Location> arguments, @Nullable Model model, Context context, Consumer<Path> used) {
        SourceOpener opener = new SourceOpener(context, new FileOpener(context, FileOpener.Reach.ADDRESSES, used));
        boolean predatesProducts = model != null && model.parts().bands().isOfFirstRelease();
        if (predatesProducts
                && arguments.stream()
                        .map(Location::fileName)
                        .anyMatch(name -> Products.knows(name) && SourceOpener.isRasterName(name))) {
            context.notice(
                    "The model is from geomlr 0.1.0, which took a product's files as they are stored. So they are"
                            + " taken here, with no scale and no cloud mask.");
            return opener.openAsStored(arguments);
        }
        return opener.open(arguments);
    }

    /** Opens one raster file as it is, such as a map or labels, through GDAL if need be. */
    @Internal
    public static RasterSource raster(Location file, Context context, Consumer<Path> used) {
        return new FileOpener(context, FileOpener.Reach.ADDRESSES, used).open(file);
    }

    /** What a command's argument names: an http or https address, or else a path. */
    @Internal
    public static Location locate(String argument) {
        if (HttpFile.isAddress(argument)) {
            return HttpFile.at(argument);
        }
        if (argument.matches("(?s)\\w{2,}://.*")) {
            throw new InputException(HttpFile.withoutSecrets(argument)
                    + " is an address of a kind that geomlr does not open. Give its https address, or download it.");
        }
        try {
            return Location.of(Path.of(argument));
        } catch (InvalidPathException e) {
            throw new InputException(argument + " is not a path: " + e.getReason() + ".", e);
        }
    }
}
