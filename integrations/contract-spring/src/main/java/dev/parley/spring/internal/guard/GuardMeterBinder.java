package dev.parley.spring.internal.guard;

import dev.parley.provider.guard.GuardCounter;
import dev.parley.provider.guard.GuardFinding;
import dev.parley.provider.guard.ServletGuard;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.context.event.EventListener;

/** Publishes the guard's counters to Micrometer. Tags come only from the spec, so their number is bounded. */
final class GuardMeterBinder implements MeterBinder {
    private final ServletGuard guard;
    private final List<MeterRegistry> registries = new CopyOnWriteArrayList<>();

    GuardMeterBinder(ServletGuard guard) {
        this.guard = guard;
    }

    @Override
    public void bindTo(MeterRegistry registry) {
        for (GuardCounter counter : GuardCounter.values()) {
            String name =
                    "parley.guard." + counter.name().toLowerCase(Locale.ROOT).replace('_', '.');
            FunctionCounter.builder(name, guard, counted -> (double) counted.count(counter))
                    .register(registry);
        }
        registries.add(registry);
    }

    @EventListener
    void count(GuardFinding finding) {
        String operation = finding.operation().isEmpty() ? "none" : finding.operation();
        String side = finding.isOfRequest() ? "request" : "response";
        registries.forEach(registry -> registry.counter("parley.guard.findings", "operation", operation, "side", side)
                .increment());
    }
}
