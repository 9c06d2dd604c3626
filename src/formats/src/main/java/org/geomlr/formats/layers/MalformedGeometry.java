package org.geomlr.formats.layers;

import org.geomlr.engine.InputException;

/** A geometry that cannot be decoded. Its message is a clause, which the reader completes with the file and feature. */
public final class MalformedGeometry extends Exception {
    private static final long serialVersionUID = 1;

    public MalformedGeometry(String clause) {
        super(clause);
    }

    public InputException in(Object file, long feature) {
        return new InputException(
                "The geometry of feature " + feature + " in " + file + " cannot be read: " + getMessage()
                        + ". Repair or delete that feature, or export the layer again.",
                this);
    }
}
