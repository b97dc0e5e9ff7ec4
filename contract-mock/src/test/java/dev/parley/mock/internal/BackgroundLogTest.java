package dev.parley.mock.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BackgroundLogTest {

    @Test
    void aReaderThatStallsHoldsNobodyUpAndIsToldHowMuchItMissed() {
        CompletableFuture<Boolean> reads = new CompletableFuture<>();
        List<String> lines = Collections.synchronizedList(new ArrayList<>());
        CompletableFuture<String> notice = new CompletableFuture<>();
        try (BackgroundLog log = BackgroundLog.to(batch -> {
            reads.join();
            batch.lines().forEach(lines::add);
            if (lines.size() + missed(lines) == 50_000) {
                notice.complete(batch);
            }
        })) {
            IntStream.range(0, 50_000).forEach(i -> log.accept("x".repeat(100)));
            reads.complete(true);

            assertThat(notice).succeedsWithin(Duration.ofSeconds(20)).asString().endsWith("read too slowly)");
        }
    }

    /** Less one for each notice, which is a line too. */
    private static int missed(List<String> lines) {
        return lines.stream()
                .filter(line -> line.startsWith("("))
                .mapToInt(line -> Integer.parseInt(line.replaceAll("\\D", "")) - 1)
                .sum();
    }
}
