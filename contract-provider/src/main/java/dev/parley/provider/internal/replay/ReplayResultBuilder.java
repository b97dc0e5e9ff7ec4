package dev.parley.provider.internal.replay;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Response;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.payload.HttpPayload;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.RuleViolation;
import dev.parley.internal.validation.ViolationTable;
import dev.parley.provider.internal.http.SentRequest;
import dev.parley.provider.internal.redaction.FailureRedactor;
import dev.parley.provider.internal.state.ProviderStateHandler;
import dev.parley.validation.Violation;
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
    final List<ProviderStateHandler> executedHandlers = new ArrayList<>();

    @Nullable
    SentRequest sent;

    @Nullable
    Response response;

    long millis;
    Optional<ObjectNode> proposedDraft = Optional.empty();

    private final StoredFixture fixture;
    private final ReplayContext context;

    ReplayResultBuilder(StoredFixture fixture, ReplayContext context) {
        this.fixture = fixture;
        this.context = context;
    }

    FixtureReplayResult build() {
        int status = response == null ? 0 : response.status();
        if (violations.isEmpty() && errors.isEmpty()) {
            return new FixtureReplayResult(fixture, true, List.of(), "", "", List.of(), status, millis, proposedDraft);
        }
        FailureRedactor redactor = new FailureRedactor(context.validator, sent);
        List<RuleViolation> redacted = redactor.redactViolations(violations);
        boolean passed = errors.isEmpty() && !RuleViolation.hasErrors(redacted);
        if (passed) {
            ProjectContext project = context.validator.project();
            redacted.forEach(warning -> project.warn(fixture.operation() + ": " + warning.summaryWithCode()));
        }
        String message = passed ? "" : Text.printable(failureMessage(redacted, redactor));
        String summary = passed ? "" : summary(redacted, redactor);
        List<Violation> all = List.copyOf(redacted);
        return new FixtureReplayResult(
                fixture, passed, all, message, summary, List.copyOf(thrown), status, millis, proposedDraft);
    }

    private String summary(List<RuleViolation> redacted, FailureRedactor redactor) {
        String first = redacted.stream()
                .filter(violation -> !violation.isWarning())
                .findFirst()
                .map(RuleViolation::summary)
                .orElseGet(() -> redactor.redactText(errors.get(0)).replaceFirst(" Add:\n", "\n"));
        return Text.shorten(Text.printable(Text.before(first, '\n')), MAX_SUMMARY_LENGTH);
    }

    private String describeFixture() {
        String consumer = fixture.consumer();
        if (FixtureReplayResult.isPreview(fixture)) {
            return consumer.isEmpty() ? "a draft" : "a draft of " + consumer;
        }
        return consumer.isEmpty() ? "an approved fixture" : "a fixture that " + consumer + " relies on";
    }

    private String failureMessage(List<RuleViolation> redacted, FailureRedactor redactor) {
        StringJoiner lines = new StringJoiner("\n");
        String broke = FixtureReplayResult.isPreview(fixture) ? " would break " : " broke ";
        String verb = RuleViolation.hasErrors(redacted) ? broke : " was not verified against ";
        lines.add(fixture.provider() + verb + describeFixture());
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
            List<RuleViolation> aligned = rows.stream()
                    .map(row -> row.withPlace(padded(row.place(), width)))
                    .toList();
            lines.add(ViolationTable.format(aligned, "  "));
        }
        BiConsumer<String, String> row = (label, text) -> lines.add("  " + padded(label, width) + "  " + text);
        if (redacted.size() > rows.size()) {
            row.accept("", "and " + (redacted.size() - rows.size()) + " more");
        }
        if (response != null
                && response.status() >= 400
                && response.status() != HttpPayload.of(fixture).status()) {
            redactor.bodyExcerpt(response).ifPresent(text -> row.accept("response", text));
        }
        row.accept("fixture", fixture.location());
        redactor.curlCommand(context.address).ifPresent(curl -> row.accept(REPEAT_LABEL, curl));
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }
}
