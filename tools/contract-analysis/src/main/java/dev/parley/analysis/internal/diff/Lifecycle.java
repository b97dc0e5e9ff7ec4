package dev.parley.analysis.internal.diff;

import dev.parley.internal.document.Node;
import dev.parley.internal.spec.Endpoint;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;

/** Compares the deprecation flags and sunset dates of operations and parameters. */
record Lifecycle(LocalDate today) {
    private static final String SUNSET = "x-sunset";
    private static final int DATE_LENGTH = 10;

    void compare(Site site, Node old, Node now) {
        if (old.flag("deprecated") != now.flag("deprecated")) {
            site.note(
                    Code.DEPRECATION_CHANGED,
                    now.flag("deprecated") ? "It is now deprecated." : "It is no longer deprecated.",
                    now);
        }
        String text = now.text(SUNSET);
        if (text.equals(old.text(SUNSET))) {
            return;
        }
        Optional<LocalDate> before = sunset(old);
        Optional<LocalDate> after = sunset(now);
        if (!text.isEmpty() && after.isEmpty()) {
            site.report(
                    Code.UNREADABLE,
                    "Its " + SUNSET + ", \"" + text + "\", is not a date such as 2030-12-31.",
                    now.get(SUNSET));
        } else if (before.isPresent() && after.isPresent() && after.get().isBefore(before.get())) {
            site.report(
                    Code.SUNSET_ADVANCED,
                    "Its sunset moved forward from " + before.get() + " to " + after.get() + ".",
                    now.get(SUNSET));
        } else if (!before.equals(after)) {
            site.note(
                    Code.SUNSET_CHANGED,
                    after.map(date -> "Its sunset is now " + date + ".").orElse("It no longer has a sunset."),
                    now.get(SUNSET));
        }
    }

    /** {@code moved} is the new operation with the same id, if any. */
    void reportRemoved(Site site, Endpoint old, Optional<Endpoint> moved) {
        Optional<LocalDate> sunset = sunset(old.node());
        String instead =
                moved.map(other -> " Its id now belongs to " + other + ".").orElse("");
        if (old.isDeprecated() && sunset.filter(date -> !date.isAfter(today)).isPresent()) {
            site.report(
                    Code.OPERATION_RETIRED,
                    "The operation is gone, as announced for " + sunset.orElseThrow() + "." + instead,
                    old.node());
        } else {
            site.report(
                    Code.OPERATION_REMOVED,
                    "The operation is gone"
                            + sunset.map(date -> ", with its sunset set for " + date)
                                    .orElse("") + "." + instead,
                    old.node());
        }
    }

    private static Optional<LocalDate> sunset(Node owner) {
        String text = owner.text(SUNSET);
        try {
            return text.length() < DATE_LENGTH
                    ? Optional.empty()
                    : Optional.of(LocalDate.parse(text.substring(0, DATE_LENGTH)));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
