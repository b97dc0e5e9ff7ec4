package dev.parley.mock.internal.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BackgroundLogTest {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    @Test
    void aReaderThatStallsHoldsNobodyUpAndIsToldHowMuchItMissed() {
        CompletableFuture<Boolean> stalled = new CompletableFuture<>();
        CompletableFuture<Boolean> resumed = new CompletableFuture<>();
        CompletableFuture<List<String>> backlog = new CompletableFuture<>();
        try (BackgroundLog log = new BackgroundLog(batch -> {
            if (stalled.complete(true)) {
                resumed.join();
            } else {
                backlog.complete(batch.lines().toList());
            }
        })) {
            log.accept("first");
            assertThat(stalled).succeedsWithin(PATIENCE);

            IntStream.range(0, 50_000).forEach(i -> log.accept("x".repeat(100)));
            resumed.complete(true);

            assertThat(backlog).succeedsWithin(PATIENCE);
            List<String> lines = backlog.join();
            int kept = lines.size() - 1;
            assertThat(lines.get(kept))
                    .isEqualTo("(" + (50_000 - kept) + " lines left out, since the output is read too slowly)");
        }
    }
}
