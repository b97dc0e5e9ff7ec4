package dev.parley.registry.internal.dashboard.page;

import dev.parley.fixture.Fixture;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Text;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** Formats times, statuses and messages for the dashboard's templates. */
public final class DisplayFormats {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final int RECENT_DAYS = 30;

    private DisplayFormats() {}

    public static String time(Instant at) {
        return TIME.format(at);
    }

    /** Returns a relative time such as "3 hours ago", or the date if it is more than a month ago. */
    public static String ago(Instant at) {
        Duration age = Duration.between(at, Instant.now());
        if (age.toDays() > RECENT_DAYS || age.toHours() < 0) {
            return Text.before(time(at), ' ');
        }
        if (age.toMinutes() < 1) {
            return "just now";
        }
        String shortAge = age.toHours() > 0 ? Text.count(age.toHours(), "hour") : Text.count(age.toMinutes(), "minute");
        return (age.toDays() > 0 ? Text.count(age.toDays(), "day") : shortAge) + " ago";
    }

    public static String label(Enum<?> constant) {
        return EnumNames.of(constant);
    }

    public static String status(Fixture fixture) {
        return fixture.isEditedSinceApproval() ? "edited" : label(fixture.status());
    }

    /** Returns the CSS class for a badge. Each class has its own colour and symbol. */
    public static String badgeStyle(String label) {
        return switch (label) {
            case "yes", "approved", "passed", "safe", "would pass" -> "yes";
            case "no", "rejected", "failed", "breaking", "would fail", "error" -> "no";
            case "unknown", "unresolved", "not verified" -> "unknown";
            case "risky", "edited", "warning" -> "risky";
            case "draft" -> "draft";
            default -> "plain";
        };
    }

    /** Splits a message at its backticks. The pieces at odd indexes are code. */
    public static List<String> splitAtBackticks(String message) {
        List<String> pieces = Text.split(message, "`");
        return pieces.size() % 2 == 1 ? pieces : List.of(message);
    }
}
