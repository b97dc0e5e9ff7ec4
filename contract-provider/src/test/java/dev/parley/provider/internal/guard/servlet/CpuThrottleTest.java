package dev.parley.provider.internal.guard.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CpuThrottleTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.3, 1})
    void endlessWorkIsHeldToItsShareAfterTheWarmUp(double share) {
        AtomicLong clock = new AtomicLong();
        CpuThrottle throttle = new CpuThrottle(share, clock::get);
        long check = 1_000_000;
        long worked = 0;

        while (clock.addAndGet(check) < TimeUnit.SECONDS.toNanos(1000)) {
            worked += check;
            clock.addAndGet(throttle.recordWork(check));
        }

        assertThat((double) worked / clock.get()).isBetween(share - 0.005, share + 0.005);
    }
}
