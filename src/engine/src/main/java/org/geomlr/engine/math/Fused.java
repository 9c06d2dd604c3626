package org.geomlr.engine.math;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Multiplies and adds in one step where the processor can. Elsewhere {@link Math#fma} would be a thousand times slower. */
public final class Fused {
    static final boolean IN_HARDWARE = inHardware();

    private Fused() {}

    /** {@code a · b + c}. Its last bit depends on whether the processor fuses. */
    public static float multiplyAdd(float a, float b, float c) {
        return IN_HARDWARE ? Math.fma(a, b, c) : a * b + c;
    }

    private static boolean inHardware() {
        try {
            HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return jvm != null && Boolean.parseBoolean(jvm.getVMOption("UseFMA").getValue());
        } catch (IllegalArgumentException | SecurityException | LinkageError unknownJvm) {
            return false;
        }
    }
}
