package org.geomlr.engine.spatial;

/** Energies as whole numbers, so that a flow is exact and ends. Logarithms come from a table, good to about a unit. */
final class Costs {
    private static final int UNITS_PER_NAT = 4096;
    private static final int MANTISSA_BITS = 23;
    private static final int TABLE_BITS = 12;
    private static final int PER_OCTAVE = of(StrictMath.log(2));
    private static final short[] LOG_MANTISSA = logMantissas();

    private Costs() {}

    static int of(double nats) {
        return (int) Math.round(nats * UNITS_PER_NAT);
    }

    /** -log p, plus a constant. A probability of 0 costs what 6e-39 would. */
    static int ofProbability(float p) {
        return ofBits(Float.floatToRawIntBits(p));
    }

    /** The same from a float's bits, which are ordered as the probabilities are. */
    static int ofBits(int bits) {
        int magnitude = Math.max(bits, 0);
        return -(magnitude >> MANTISSA_BITS) * PER_OCTAVE
                - LOG_MANTISSA[(magnitude >> (MANTISSA_BITS - TABLE_BITS)) & ((1 << TABLE_BITS) - 1)];
    }

    private static short[] logMantissas() {
        short[] table = new short[1 << TABLE_BITS];
        for (int i = 0; i < table.length; i++) {
            table[i] = (short) of(StrictMath.log1p(i / (double) table.length));
        }
        return table;
    }
}
