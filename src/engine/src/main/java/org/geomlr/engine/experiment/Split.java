package org.geomlr.engine.experiment;

/** How a reference is divided between training and testing. */
public enum Split {
    /** Random pixels, at most half of a class; all others are tested. It flatters whatever uses neighbours. */
    PIXELS,
    /** Pixels from half of each class's fields, rounded up; the other fields are tested. */
    FIELDS
}
