package dev.parley.provider.internal.replay;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Response;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ViolationTable;
import dev.parley.provider.internal.http.ProviderUrl;
import dev.parley.provider.internal.http.SentRequest;
import dev.parley.provider.internal.redaction.FailureRedactor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects what happens during the replay of one fixture, and builds its result and failure message. */
final class ReplayResultBuilder {
    private static final String REPEAT_LABEL = "repeat it";
    private static final int MAX_LABEL_WIDTH = 40;
    private static final int MAX_ROWS = 100;
    private static final int MAX_SUMMARY_LENGTH = 200;

    final List<RuleViolation> violations = new ArrayList<>();
    /** Problems that prevented the verification, such as a missing handler. Each one fails the fixture. */
    final List<String> errors = new ArrayList<>();
    /** Shown only if the fixture fails. */
    final List<String> hints = new ArrayList<>();

    final List<Throwable> thrown = new ArrayList<>();

    @Nullable
    SentRequest sent;

    @Nullable
    Response response;

    long millis;
    Optional<ObjectNode> proposedDraft = Optional.empty();

    private final StoredFixture fixture;
    private final OpenApiValidator validator;
    private final ProviderUrl address;

    ReplayResultBuilder(StoredFixture fixture, OpenApiValidator validator, ProviderUrl address) {
        this.fixture = fixture;
        this.validator = validator;
        this.address = address;
    }

    FixtureReplayResult build() {
        int status = response == null ? 0 : response.status();
        if (violations.isEmpty() && errors.isEmpty()) {
            return new FixtureReplayResult(fixture, true, List.of(), "", "", List.of(), status, millis, proposedDraft);
        }
        FailureRedactor redactor = new FailureRedactor(validator, sent);
        List<RuleViolation> redacted =
                violations.stream().map(redactor::redactViolation).toList();
        boolean passed = errors.isEmpty() && !RuleViolation.hasErrors(redacted);
        if (passed) {
            redacted.forEach(warning -> validator
                    .project()
                    .warn(fixture.operation() + ": " + warning.place() + " " + RuleViolation.message(warning) + " ("
                            + warning.code() + ")"));
        }
        return new FixtureReplayResult(
                fixture,
                passed,
                List.copyOf(redacted),
                passed ? "" : Text.printable(failureMessage(redacted, redactor)),
                passed ? "" : summary(redacted, redactor),
                List.copyOf(thrown),
                status,
                millis,
                proposedDraft);
    }

    private String summary(List<RuleViolation> redacted, FailureRedactor redactor) {
        String first = redacted.stream()
                .filter(violation -> !violation.isWarning())
                .findFirst()
                .map(violation -> violation.place() + " " + RuleViolation.message(violation))
                .orElseGet(() -> redactor.redactText(errors.get(0)).replaceFirst(" Add:\n", "\n"));
        return Text.shorten(Text.printable(Text.before(first, '\n')), MAX_SUMMARY_LENGTH);
    }

    private String describeFixture() {
        if (FixtureReplayResult.isPreview(fixture)) {
            return fixture.consumer().isEmpty() ? "a draft" : "a draft of " + fixture.consumer();
        }
        return fixture.consumer().isEmpty()
                ? "an approved fixture"
                : "a fixture that " + fixture.consumer() + " relies on";
    }

    private String failureMessage(List<RuleViolation> redacted, FailureRedactor redactor) {
        StringJoiner lines = new StringJoiner("\n");
        String verb = FixtureReplayResult.isPreview(fixture) ? " would break " : " broke ";
        lines.add(fixture.provider()
                + (RuleViolation.hasErrors(redacted) ? verb : " was not verified against ")
                + describeFixture());
        lines.add("  " + fixture);
        addTable(redacted, redactor, lines);
        Stream.concat(errors.stream(), hints.stream())
                .forEach(text -> lines.add("  " + redactor.redactText(text).replaceAll("\n(?=.)", "\n  ")));
        return lines.toString();
    }

    private void addTable(List<RuleViolation> redacted, FailureRedactor redactor, StringJoiner lines) {
        List<RuleViolation> rows = redacted.subList(0, Math.min(redacted.size(), MAX_ROWS));
        int width = rows.stream()
                .mapToInt(violation -> violation.place().length())
                .filter(length -> length <= MAX_LABEL_WIDTH)
                .reduce(REPEAT_LABEL.length(), Math::max);
        if (!rows.isEmpty()) {
            lines.add(ViolationTable.format(
                    rows.stream()
                            .map(violation -> new RuleViolation(
                                    violation.code(),
                                    padded(violation.place(), width),
                                    violation.expected(),
                                    violation.actual(),
                                    violation.sourceSupplier(),
                                    violation.isWarning()))
                            .toList(),
                    "  "));
        }
        BiConsumer<String, String> row = (label, text) -> lines.add("  " + padded(label, width) + "  " + text);
        if (redacted.size() > rows.size()) {
            row.accept("", "and " + (redacted.size() - rows.size()) + " more");
        }
        if (response != null && response.status() >= 400 && response.status() != fixture.responseStatus()) {
            redactor.bodyExcerpt(response).ifPresent(text -> row.accept("response", text));
        }
        row.accept("fixture", fixture.location());
        redactor.curlCommand(address).ifPresent(curl -> row.accept(REPEAT_LABEL, curl));
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }
}
