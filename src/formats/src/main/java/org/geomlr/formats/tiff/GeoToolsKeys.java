package org.geomlr.formats.tiff;

import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReader;
import it.geosolutions.imageioimpl.plugins.tiff.TIFFImageReaderSpi;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.geomlr.engine.InputException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataDecoder;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffMetadata2CRSAdapter;
import org.geotools.util.factory.Hints;

/** Has GeoTools interpret keys that spell out a system. */
final class GeoToolsKeys {
    private GeoToolsKeys() {}

    static CoordinateReferenceSystem decode(String fileName, GeoKeys keys) {
        Fields fields = new Fields()
                .shorts(Tag.WIDTH, 1)
                .shorts(Tag.HEIGHT, 1)
                .longs(Tag.STRIP_OFFSETS, 0)
                .longs(Tag.STRIP_BYTE_COUNTS, 1);
        keys.write(fields);
        byte[] directory = fields.encode(8, false, false);
        byte[] tiff = ByteBuffer.allocate(8 + directory.length)
                .put(new byte[] {'I', 'I', 42, 0, 8, 0, 0, 0})
                .put(directory)
                .array();
        try {
            TIFFImageReader reader = new TIFFImageReader(new TIFFImageReaderSpi());
            reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(tiff)));
            return new GeoTiffMetadata2CRSAdapter(new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true))
                    .createCoordinateSystem(new GeoTiffIIOMetadataDecoder(reader.getImageMetadata(0)));
        } catch (Exception e) {
            throw new InputException("The coordinate system of " + fileName + " cannot be read: " + e.getMessage(), e);
        }
    }
}
