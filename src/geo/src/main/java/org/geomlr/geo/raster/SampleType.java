package org.geomlr.geo.raster;

/** How a band's values are stored. */
public enum SampleType {
    UINT8,
    INT8,
    UINT16,
    INT16,
    UINT32,
    INT32,
    UINT64,
    INT64,
    FLOAT32,
    FLOAT64
}
