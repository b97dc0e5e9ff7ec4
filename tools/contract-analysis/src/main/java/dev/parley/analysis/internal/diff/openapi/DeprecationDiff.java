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
            String message = updated.flag("deprecated") ? "It is now deprecated." : "It is no longer deprecated.";
            reporter.reportHarmless(SpecChangeCode.DEPRECATION_CHANGED, message, updated);
        }
        String text = updated.text(SUNSET);
        if (text.equals(old.text(SUNSET))) {
            return;
        }
        Optional<LocalDate> before = sunset(old);
        Optional<LocalDate> after = sunset(updated);
        if (!text.isEmpty() && after.isEmpty()) {
            String message = "Its " + SUNSET + ", \"" + text + "\", is not a date such as 2030-12-31.";
            reporter.report(SpecChangeCode.UNREADABLE, message, updated.get(SUNSET));
        } else if (before.isPresent() && after.isPresent() && after.get().isBefore(before.get())) {
            String message = "Its sunset moved forward from " + before.get() + " to " + after.get() + ".";
            reporter.report(SpecChangeCode.SUNSET_ADVANCED, message, updated.get(SUNSET));
        } else if (!before.equals(after)) {
            String message =
                    after.map(date -> "Its sunset is now " + date + ".").orElse("It no longer has a sunset.");
            reporter.reportHarmless(SpecChangeCode.SUNSET_CHANGED, message, updated.get(SUNSET));
        }
    }

    /** {@code moved} is the new operation with the same id, if any. */
    void reportRemoved(ChangeReporter reporter, Endpoint old, Optional<Endpoint> moved) {
        Optional<LocalDate> sunset = sunset(old.node());
        String movedNote =
                moved.map(other -> " Its id now belongs to " + other + ".").orElse("");
        if (old.isDeprecated() && sunset.filter(date -> !date.isAfter(today)).isPresent()) {
            String message = "The operation is gone, as announced for " + sunset.orElseThrow() + "." + movedNote;
            reporter.report(SpecChangeCode.OPERATION_RETIRED, message, old.node());
        } else {
            String sunsetNote =
                    sunset.map(date -> ", with its sunset set for " + date).orElse("");
            String message = "The operation is gone" + sunsetNote + "." + movedNote;
            reporter.report(SpecChangeCode.OPERATION_REMOVED, message, old.node());
        }
    }

    private static Optional<LocalDate> sunset(SpecNode owner) {
        String text = owner.text(SUNSET);
        try {
            return Optional.of(LocalDate.parse(text.substring(0, Math.min(text.length(), DATE_LENGTH))));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
