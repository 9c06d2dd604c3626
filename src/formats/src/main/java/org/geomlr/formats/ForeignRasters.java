package org.geomlr.formats;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.Faults;

/** Recognises raster formats that geomlr does not read, so as to say how to convert them. */
final class ForeignRasters {
    /** @param container whether it usually holds several images, of which one must be picked */
    private record Format(String name, String signature, boolean container) {}

    private static final List<Format> FORMATS = List.of(
            new Format("JPEG", "\377\330\377", false),
            new Format("PNG", "\211PNG", false),
            new Format("GIF", "GIF8", false),
            new Format("ERDAS Imagine", "EHFA_HEADER_TAG", false),
            new Format("ERDAS LAN", "HEAD74", false),
            new Format("PCIDSK", "PCIDSK  ", false),
            new Format("NITF", "NITF0", false),
            new Format("MrSID", "msid", false),
            new Format("ESRI ASCII grid", "ncols ", false),
            new Format("ESRI ASCII grid", "NCOLS ", false),
            new Format("HDF5 or NetCDF-4", "\211HDF\r\n", true),
            new Format("HDF4", "\016\003\023\001", true),
            new Format("NetCDF", "CDF\001", true),
            new Format("NetCDF", "CDF\002", true),
            new Format("NetCDF", "CDF\005", true));

    private ForeignRasters() {}

    /** What to tell the user, if a file that starts with these bytes is in such a format. */
    static Optional<InputException> refusal(String name, byte[] head) {
        String start = new String(head, StandardCharsets.ISO_8859_1);
        return FORMATS.stream()
                .filter(format -> start.startsWith(format.signature()))
                .findFirst()
                .map(format -> format.container()
                        ? Faults.foreign(
                                name + " is in " + format.name() + " format, which geomlr does not read. List its"
                                        + " subdatasets with gdalinfo, and convert one with: gdal_translate SUBDATASET converted.tif")
                        : Faults.unsupported(name, "is in " + format.name() + " format"));
    }
}
