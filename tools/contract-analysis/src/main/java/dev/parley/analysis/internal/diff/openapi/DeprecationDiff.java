package dev.parley.analysis.internal.diff.openapi;

import dev.parley.analysis.internal.diff.SpecChangeCode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.spec.Endpoint;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;

/** Compares the deprecation flags and sunset dates of operations and parameters. */
record DeprecationDiff(LocalDate today) {
    private static final String SUNSET = "x-sunset";
    private static final int DATE_LENGTH = 10;

    void compare(ChangeReporter reporter, SpecNode old, SpecNode updated) {
        if (old.flag("deprecated") != updated.flag("deprecated")) {
            reporter.reportHarmless(
                    SpecChangeCode.DEPRECATION_CHANGED,
                    updated.flag("deprecated") ? "It is now deprecated." : "It is no longer deprecated.",
                    updated);
        }
        String text = updated.text(SUNSET);
        if (text.equals(old.text(SUNSET))) {
            return;
        }
        Optional<LocalDate> before = sunset(old);
        Optional<LocalDate> after = sunset(updated);
        if (!text.isEmpty() && after.isEmpty()) {
            reporter.report(
                    SpecChangeCode.UNREADABLE,
                    "Its " + SUNSET + ", \"" + text + "\", is not a date such as 2030-12-31.",
                    updated.get(SUNSET));
        } else if (before.isPresent() && after.isPresent() && after.get().isBefore(before.get())) {
            reporter.report(
                    SpecChangeCode.SUNSET_ADVANCED,
                    "Its sunset moved forward from " + before.get() + " to " + after.get() + ".",
                    updated.get(SUNSET));
        } else if (!before.equals(after)) {
            reporter.reportHarmless(
                    SpecChangeCode.SUNSET_CHANGED,
                    after.map(date -> "Its sunset is now " + date + ".").orElse("It no longer has a sunset."),
                    updated.get(SUNSET));
        }
    }

    /** {@code moved} is the new operation with the same id, if any. */
    void reportRemoved(ChangeReporter reporter, Endpoint old, Optional<Endpoint> moved) {
        Optional<LocalDate> sunset = sunset(old.node());
        String movedNote =
                moved.map(other -> " Its id now belongs to " + other + ".").orElse("");
        if (old.isDeprecated() && sunset.filter(date -> !date.isAfter(today)).isPresent()) {
            reporter.report(
                    SpecChangeCode.OPERATION_RETIRED,
                    "The operation is gone, as announced for " + sunset.orElseThrow() + "." + movedNote,
                    old.node());
        } else {
            reporter.report(
                    SpecChangeCode.OPERATION_REMOVED,
                    "The operation is gone"
                            + sunset.map(date -> ", with its sunset set for " + date)
                                    .orElse("") + "." + movedNote,
                    old.node());
        }
    }

    private static Optional<LocalDate> sunset(SpecNode owner) {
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
