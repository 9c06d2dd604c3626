package org.geomlr.formats.archive;

import org.geomlr.engine.InputException;
import org.geomlr.formats.bytes.RasterLimits;

/** Counts an archive's entries and bytes against the limits. */
final class EntryCounter {
    private final String name;
    private long entries;
    private long bytes;

    EntryCounter(String name) {
        this.name = name;
    }

    void addEntries(long count) {
        if (count < 0 || count > RasterLimits.MAX_ENTRIES - entries) {
            throw new InputException(name + " has more than " + RasterLimits.MAX_ENTRIES
                    + " entries, the most that geomlr takes. Unpack it, and name the files that you need.");
        }
        entries += count;
    }

    void addBytes(long count) {
        if (count < 0 || count > RasterLimits.MAX_EXPANDED - bytes) {
            throw new InputException(name + " expands to more than " + (RasterLimits.MAX_EXPANDED >> 30)
                    + " GB, the most that geomlr takes. If that is right, unpack it and name the folder.");
        }
        bytes += count;
    }
}
