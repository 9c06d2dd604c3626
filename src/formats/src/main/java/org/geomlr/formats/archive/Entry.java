package org.geomlr.formats.archive;

import org.geomlr.formats.bytes.ByteSource;
import java.io.IOException;

/** A file in an archive. */
interface Entry {
    /** As the archive spells it. */
    String path();

    /** Its content. Closing that closes the archive's bytes. */
    ByteSource open(String name, ByteSource archive) throws IOException;
}
