package dev.parley.cli.internal.mock;

import dev.parley.ParleyException;
import dev.parley.mock.MockFault;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code parley mock} that inject faults. */
final class FaultInjectionFlags {
    private static final String TIME = "(\\d{1,9}(?:\\.\\d{1,3})?)(ms|s)?";
    private static final int DEFAULT_ERROR_STATUS = 503;

    @Option(
            names = "--delay",
            paramLabel = "TIME",
            description = "Wait before each response: 200ms, 2s, or a random time in 100-500ms.")
    private @Nullable String delay;

    @Option(
            names = "--error-rate",
            paramLabel = "SHARE",
            description = "Return an error for this fraction of the requests, from 0 to 1.")
    private @Nullable Double errorRate;

    @Option(names = "--error-status", paramLabel = "N", description = "The status of those errors. Default: 503.")
    private @Nullable Integer errorStatus;

    boolean hasDelay() {
        return delay != null;
    }

    List<MockFault> faults() {
        List<MockFault> faults = new ArrayList<>();
        if (delay != null) {
            faults.add(parseDelay(delay));
        }
        if (errorRate != null) {
            faults.add(MockFault.status(errorStatus == null ? DEFAULT_ERROR_STATUS : errorStatus)
                    .rate(errorRate));
        } else if (errorStatus != null) {
            throw new ParleyException(
                    "--error-status does nothing alone. Add --error-rate, such as 0.1 for a tenth of the requests.");
        }
        return faults;
    }

    private static MockFault parseDelay(String text) {
        Matcher range = Pattern.compile("(?:" + TIME + "-)?" + TIME).matcher(text);
        if (!range.matches()) {
            throw new ParleyException(
                    "--delay is \"" + text + "\". Give a time such as 200ms or 2s, or a range such as 100-500ms.");
        }
        Duration max = parseDuration(range.group(3), range.group(4));
        return range.group(1) == null
                ? MockFault.delay(max)
                : MockFault.delay(
                        parseDuration(range.group(1), range.group(2) == null ? range.group(4) : range.group(2)), max);
    }

    /** A number without a unit is in milliseconds. */
    private static Duration parseDuration(String number, @Nullable String unit) {
        return Duration.ofMillis(
                new BigDecimal(number).movePointRight("s".equals(unit) ? 3 : 0).longValue());
    }
}
