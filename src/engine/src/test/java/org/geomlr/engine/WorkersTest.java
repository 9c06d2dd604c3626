package org.geomlr.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void anInterruptEndsTheJobAndNoTaskOutlivesIt(int threads) {
        Thread caller = Thread.currentThread();
        AtomicInteger started = new AtomicInteger();
        AtomicInteger ended = new AtomicInteger();
        assertThatThrownBy(() -> new Workers(threads, Progress.NONE).map("task", 100, i -> {
                    started.incrementAndGet();
                    caller.interrupt();
                    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(200));
                    return ended.incrementAndGet();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(ended).hasValue(started.get()).hasValueLessThan(100);
    }
}
