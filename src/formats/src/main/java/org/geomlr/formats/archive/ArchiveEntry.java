package org.geomlr.formats.archive;

import java.io.IOException;
import org.geomlr.formats.bytes.ByteSource;

/** A file in an archive. */
interface ArchiveEntry {
    /** As the archive spells it. */
    String path();

    /** Its content. Closing that closes the archive's bytes. */
    ByteSource open(String name, ByteSource archive) throws IOException;
}
