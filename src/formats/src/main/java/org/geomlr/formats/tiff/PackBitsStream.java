package org.geomlr.formats.tiff;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Decodes PackBits, in which a signed byte announces either literal bytes or a repeated one. */
final class PackBitsStream extends PieceStream {
    PackBitsStream(InputStream compressed) {
        super(new BufferedInputStream(compressed));
        piece = new byte[128];
    }

    @Override
    int nextPiece() throws IOException {
        int header = input.read();
        if (header < 0) {
            return -1;
        }
        if (header < 128) {
            return input.readNBytes(piece, 0, header + 1);
        }
        int value = header == 128 ? -1 : input.read();
        if (value < 0) {
            return 0;
        }
        Arrays.fill(piece, 0, 257 - header, (byte) value);
        return 257 - header;
    }
}
