package dev.parley.provider.internal.guard.servlet;

import static java.util.Objects.requireNonNull;

import dev.parley.internal.text.Text;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.provider.guard.GuardFinding;
import dev.parley.validation.Violation;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The servlet guard's log: one line per finding, with a rate limit so that a broken client cannot flood it. */
final class RateLimitedGuardLog {
    private static final int MAX_LINES_PER_MINUTE = 10;
    private static final int MAX_VIOLATIONS_PER_LINE = 5;

    private record Window(long minute, int lines) {}

    private final Logger logger = LoggerFactory.getLogger("dev.parley.provider.guard.ServletGuard");

    /** Keyed by operation and by request or response, so the spec limits its size. */
    private final Map<String, Window> windows = new ConcurrentHashMap<>();

    private final long startNanos = System.nanoTime();

    void logFinding(GuardFinding finding) {
        String subject = (finding.isOfRequest() ? "A request" : "A response")
                + (finding.operation().isEmpty() ? "" : " of " + finding.operation());
        if (tryAcquire(subject)) {
            List<Violation> all = finding.violations();
            String shown = all.stream()
                    .limit(MAX_VIOLATIONS_PER_LINE)
                    .map(RateLimitedGuardLog::format)
                    .collect(Collectors.joining("; "));
            String more = Text.andMore("; ", all.size() - MAX_VIOLATIONS_PER_LINE);
            logger.warn("{} breaks the spec: {}{}", subject, shown, more);
        }
    }

    /** Logs only the exception's class and stack frames, because its message may contain data from the traffic. */
    void logError(Throwable thrown) {
        if (tryAcquire("")) {
            Stream<StackTraceElement> frames = Stream.of(thrown.getStackTrace()).limit(MAX_VIOLATIONS_PER_LINE);
            String type = thrown.getClass().getName();
            logger.error("The guard failed, and the request went on: {} at {}", type, frames.toList());
        }
    }

    private boolean tryAcquire(String subject) {
        long minute = TimeUnit.NANOSECONDS.toMinutes(System.nanoTime() - startNanos);
        Window window = windows.compute(
                subject, (key, old) -> new Window(minute, old != null && old.minute() == minute ? old.lines() + 1 : 1));
        return requireNonNull(window).lines() <= MAX_LINES_PER_MINUTE;
    }

    private static String format(Violation violation) {
        String source = violation.source().isEmpty() ? "" : violation.source() + ", ";
        String line = RuleViolation.summary(violation) + " (" + source + violation.code() + ")";
        return Text.printable(line).replace("\n", "\\n");
    }
}
