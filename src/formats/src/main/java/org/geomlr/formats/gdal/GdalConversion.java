package org.geomlr.formats.gdal;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.ByteSource;
import org.geomlr.formats.bytes.Location;
import org.geomlr.formats.raster.DescribedRaster;
import org.geomlr.formats.tiff.GeoTiff;
import org.geomlr.geo.raster.RasterSource;

/** Reads a raster by way of a temporary GeoTIFF that {@code gdal_translate} makes of it. */
public final class GdalConversion {
    /** What may describe a file that has to be copied before GDAL can see it. */
    private static final List<String> SIDE_FILES = List.of(".prj", ".wld", ".pgw", ".jgw", ".j2w", ".tfw", ".hdr");

    private static final int TRANSFER = 1 << 20;

    private GdalConversion() {}

    /** @param refusal why geomlr does not read the file itself, which is thrown if GDAL is not installed */
    public static RasterSource open(Location file, InputException refusal) throws IOException {
        GdalProgram translate = GdalProgram.find("gdal_translate")
                .orElseThrow(() -> new InputException(refusal.getMessage()
                        + "\ngeomlr does that itself where GDAL's gdal_translate is on the PATH."));
        Path folder = Files.createTempDirectory("geomlr");
        try {
            Path input = file.localPath().isPresent() ? file.localPath().get() : copyWithSideFiles(file, folder);
            Path output = folder.resolve("converted.tif");
            List<String> arguments = new ArrayList<>(List.of("-q", "-of", "GTiff"));
            for (String option : List.of("TILED=YES", "COMPRESS=DEFLATE", "ZLEVEL=1", "BIGTIFF=IF_SAFER")) {
                arguments.addAll(List.of("-co", option));
            }
            arguments.addAll(List.of(input.toAbsolutePath().toString(), output.toString()));
            String reason =
                    String.valueOf(refusal.getMessage()).replaceFirst("(?s)\\. (Convert it|If it is a raster).*", "");
            translate.run(reason + ". GDAL's gdal_translate fails on it too", arguments);
            RasterSource converted = GeoTiff.open(Location.of(output));
            return new DescribedRaster(file.name(), converted, converted.bands());
        } finally {
            // An open file stays readable, and so nothing is left behind even if the program is killed.
            try (Stream<Path> files = Files.list(folder)) {
                folder.toFile().deleteOnExit();
                files.map(Path::toFile).filter(made -> !made.delete()).forEach(File::deleteOnExit);
            }
            folder.toFile().delete();
        }
    }

    private static Path copyWithSideFiles(Location file, Path folder) throws IOException {
        String ending = file.fileName().substring(file.stem().length()).replaceAll("[^.\\w]", "");
        for (String side : Stream.concat(SIDE_FILES.stream(), Stream.of(ending + ".aux.xml"))
                .toList()) {
            Optional<Location> found = file.sideFile(file.stem(), side);
            if (found.isPresent()) {
                copy(found.get(), folder.resolve("input" + side));
            }
        }
        return copy(file, folder.resolve("input" + ending));
    }

    private static Path copy(Location file, Path target) throws IOException {
        try (ByteSource source = file.open();
                OutputStream out = Files.newOutputStream(target)) {
            for (long at = 0; at < source.size(); at += TRANSFER) {
                out.write(source.read(at, (int) Math.min(TRANSFER, source.size() - at)));
            }
        }
        return target;
    }
}
