package org.geomlr.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.bytes.RasterOpener;
import org.geomlr.formats.gdal.GdalConversion;
import org.geomlr.formats.http.HttpFile;
import org.geomlr.geo.Context;
import org.geomlr.geo.compose.ImageSource;
import org.geomlr.geo.raster.RasterSource;

/** One opening of arguments. If it fails, all that it had opened is closed. */
final class SourceOpener implements RasterOpener {
    private final Context context;
    private final boolean addresses;
    private final Consumer<Path> used;
    private final List<RasterSource> opened = new CopyOnWriteArrayList<>();

    SourceOpener(Context context, boolean addresses, Consumer<Path> used) {
        this.context = context;
        this.addresses = addresses;
        this.used = used;
    }

    List<ImageSource> sources(List<Location> arguments) {
        try {
            return arguments.stream().map(this::open).map(ImageSource::of).toList();
        } catch (RuntimeException e) {
            opened.forEach(RasterSource::close);
            throw e;
        }
    }

    @Override
    public RasterSource open(Location file) {
        file.localPath().ifPresent(used);
        RasterSource raster = openOrConvert(file);
        opened.add(raster);
        raster.told().forEach(context::tell);
        return raster;
    }

    private RasterSource openOrConvert(Location file) {
        try {
            return Rasters.open(file, this);
        } catch (InputException refusal) {
            if (!Faults.isConvertible(refusal)) {
                throw refusal;
            }
            return convert(file, refusal);
        }
    }

    private RasterSource convert(Location file, InputException refusal) {
        try {
            RasterSource converted = GdalConversion.open(file, refusal);
            context.notice(file.name(), " was read with GDAL's gdal_translate, by way of a temporary copy.");
            return converted;
        } catch (IOException e) {
            throw Faults.unreadable(file.name(), e);
        }
    }

    @Override
    public Optional<Location> follow(Location document, String reference) throws IOException {
        return addresses && HttpFile.isAddress(reference)
                ? Optional.of(HttpFile.at(reference))
                : document.sibling(reference);
    }
}
