package org.geomlr.geo.crs;

/**
 * An invertible change of coordinates. It works in place on one point, an array of x and y, and leaves NaN where it is
 * not defined. Any number of threads may use it.
 */
interface Mapping {
    Mapping IDENTITY = new Mapping() {
        @Override
        public void forward(double[] point) {}

        @Override
        public void inverse(double[] point) {}
    };

    void forward(double[] point);

    void inverse(double[] point);
}
