package dev.parley.provider.internal.report;

import dev.parley.internal.text.Text;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Prints the progress of a long replay every ten seconds. A short run prints nothing. */
public final class Progress {
    private static final long PAUSE_NANOS = 10_000_000_000L;

    private final String provider;
    private final int total;
    private final Consumer<String> out;
    private final LongSupplier nanos;
    private long last;
    private int done;
    private int failed;

    public Progress(String provider, int total, Consumer<String> out, LongSupplier nanos) {
        this.provider = provider;
        this.total = total;
        this.out = out;
        this.nanos = nanos;
        this.last = nanos.getAsLong();
    }

    public synchronized void advance(boolean hasFailed) {
        done++;
        failed += hasFailed ? 1 : 0;
        long now = nanos.getAsLong();
        if (now - last >= PAUSE_NANOS && done < total) {
            last = now;
            out.accept(Text.printable("parley: " + provider + ": " + done + " of " + total + " fixtures replayed, "
                    + failed + " failed"));
        }
    }
}
