package org.geomlr.cli.label;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Waits on conditions. The limit only ends a test that would otherwise hang. */
final class Wait {
    static final Duration LIMIT = Duration.ofMinutes(2);

    private Wait() {}

    static void until(String what, BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertThat(Duration.ofNanos(System.nanoTime() - start))
                    .as("waiting until " + what)
                    .isLessThan(LIMIT);
            LockSupport.parkNanos(Duration.ofMillis(25).toNanos());
        }
    }
}
