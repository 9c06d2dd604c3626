package org.geomlr.engine.math;

/** Chooses the inner loops once. The vector class is loaded by name, so that an ordinary JVM never links it. */
final class LoopsProvider {
    static final Loops BEST = mayUseVectors() ? new WarmingLoops() : new PlainLoops();

    private LoopsProvider() {}

    private static boolean mayUseVectors() {
        return Fused.IN_HARDWARE
                && !Boolean.getBoolean("geomlr.plainLoops")
                && ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
    }

    static Loops vector() {
        try {
            Class<?> vector = Class.forName(Loops.class.getPackageName() + ".VectorLoops");
            return (Loops) vector.getDeclaredMethod("ifWorthwhile").invoke(null);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("The vector loops are missing from geomlr's jar.", e);
        }
    }
}
