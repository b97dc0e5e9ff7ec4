package dev.parley.provider.internal.report;

import dev.parley.internal.text.Text;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Prints the progress of a long replay every ten seconds. A short run prints nothing. */
public final class ReplayProgressPrinter {
    private static final long INTERVAL_NANOS = 10_000_000_000L;

    private final String provider;
    private final int total;
    private final Consumer<String> out;
    private final LongSupplier clock;
    private long lastPrintedNanos;
    private int done;
    private int failed;

    public ReplayProgressPrinter(String provider, int total, Consumer<String> out, LongSupplier clock) {
        this.provider = provider;
        this.total = total;
        this.out = out;
        this.clock = clock;
        this.lastPrintedNanos = clock.getAsLong();
    }

    public synchronized void advance(boolean hasFailed) {
        done++;
        failed += hasFailed ? 1 : 0;
        long now = clock.getAsLong();
        if (now - lastPrintedNanos >= INTERVAL_NANOS && done < total) {
            lastPrintedNanos = now;
            out.accept(Text.printable("parley: " + provider + ": " + done + " of " + total + " fixtures replayed, "
                    + failed + " failed"));
        }
    }
}
