package org.geomlr.formats;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.Faults;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.bytes.RasterLimits;
import org.geomlr.formats.gdal.GdalConversion;
import org.geomlr.formats.http.HttpFile;
import org.geomlr.formats.raster.RasterOpener;
import org.geomlr.geo.Context;
import org.geomlr.geo.raster.RasterSource;

/** Opens raster files and follows the links between them, as far as its caller may reach. */
final class FileOpener implements RasterOpener {
    /** How far a file may lead. */
    enum Reach {
        /** To other files in geomlr's own formats. */
        FILES,
        /** Also to GDAL, for other formats. */
        GDAL,
        /** Also to addresses. */
        ADDRESSES
    }

    private final Context context;
    private final Reach reach;
    private final Consumer<Path> used;
    private final List<RasterSource> opened = Collections.synchronizedList(new ArrayList<>());

    /** @param used is told of each local file that is read */
    FileOpener(Context context, Reach reach, Consumer<Path> used) {
        this.context = context;
        this.reach = reach;
        this.used = used;
    }

    void use(Location file) {
        file.localPath().ifPresent(used);
    }

    @Override
    public RasterSource open(Location file) {
        use(file);
        RasterSource raster;
        try {
            raster = Rasters.open(file, this);
        } catch (InputException refusal) {
            raster = convert(file, refusal);
        }
        opened.add(raster);
        raster.told().forEach(context::tell);
        return raster;
    }

    private RasterSource convert(Location file, InputException refusal) {
        try {
            if (reach == Reach.FILES || !Faults.isConvertible(refusal)) {
                throw refusal;
            }
            // XML can send GDAL to any file or address, so it has to be the user's own.
            String head = new String(file.head(RasterLimits.HEAD_BYTES), StandardCharsets.UTF_8);
            boolean xml = head.matches("(?s)\uFEFF?\\s*<.*") || head.contains("<VRTDataset");
            if (xml && !(reach == Reach.ADDRESSES && file.localPath().isPresent())) {
                throw refusal;
            }
            RasterSource converted = GdalConversion.open(file, refusal);
            context.notice(file.name(), " was read with GDAL's gdal_translate, by way of a temporary copy.");
            return converted;
        } catch (IOException e) {
            throw Faults.unreadable(file.name(), e);
        }
    }

    @Override
    public Optional<Location> follow(Location document, String reference) throws IOException {
        String path = reference.replaceFirst("^file://", "");
        if (!path.contains("://")) {
            try {
                Optional<Location> found = document.sibling(path);
                found.ifPresent(this::use);
                return found;
            } catch (InvalidPathException e) {
                return Optional.empty();
            }
        }
        if (reach != Reach.ADDRESSES) {
            throw new InputException(document.name() + " refers to " + HttpFile.withoutSecrets(reference)
                    + ", and only the command line and Spark open addresses. Download the file.");
        }
        return Optional.of(Sources.locate(reference));
    }

    void closeAll() {
        opened.forEach(RasterSource::close);
    }
}
