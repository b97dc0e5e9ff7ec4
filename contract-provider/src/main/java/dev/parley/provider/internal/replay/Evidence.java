package dev.parley.provider.internal.replay;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Response;
import dev.parley.internal.Warnings;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.Fault;
import dev.parley.internal.validation.FaultTable;
import dev.parley.provider.internal.discretion.Discretion;
import dev.parley.provider.internal.discretion.Sent;
import dev.parley.provider.internal.http.Address;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects what happens during the replay of one fixture, and builds its result and failure message. */
final class Evidence {
    private static final String REPEAT = "repeat it";
    private static final int WIDEST_LABEL = 40;
    private static final int MOST_ROWS = 100;
    private static final int LONGEST_SUMMARY = 200;

    final List<Fault> faults = new ArrayList<>();
    /** Problems that prevented the verification, such as a missing handler. Each one fails the fixture. */
    final List<String> obstacles = new ArrayList<>();
    /** Shown only if the fixture fails. */
    final List<String> hints = new ArrayList<>();

    final List<Throwable> thrown = new ArrayList<>();

    @Nullable
    Sent sent;

    @Nullable
    Response answer;

    long millis;
    Optional<ObjectNode> proposal = Optional.empty();

    private final StoredFixture fixture;
    private final Checker checker;
    private final Address address;

    Evidence(StoredFixture fixture, Checker checker, Address address) {
        this.fixture = fixture;
        this.checker = checker;
        this.address = address;
    }

    Outcome outcome() {
        int status = answer == null ? 0 : answer.status();
        if (faults.isEmpty() && obstacles.isEmpty()) {
            return new Outcome(fixture, true, List.of(), "", "", List.of(), status, millis, proposal);
        }
        Discretion discretion = new Discretion(checker, sent);
        List<Fault> shown = faults.stream().map(discretion::fault).toList();
        boolean passed = obstacles.isEmpty() && !Fault.anyFails(shown);
        if (passed) {
            shown.forEach(warning -> Warnings.once(fixture.operation() + ": " + warning.place() + " "
                    + Fault.message(warning) + " (" + warning.code() + ")"));
        }
        return new Outcome(
                fixture,
                passed,
                List.copyOf(shown),
                passed ? "" : Text.printable(message(shown, discretion)),
                passed ? "" : summary(shown, discretion),
                List.copyOf(thrown),
                status,
                millis,
                proposal);
    }

    private String summary(List<Fault> shown, Discretion discretion) {
        String first = shown.stream()
                .filter(fault -> !fault.isWarning())
                .findFirst()
                .map(fault -> fault.place() + " " + Fault.message(fault))
                .orElseGet(() -> discretion.text(obstacles.get(0)).replaceFirst(" Add:\n", "\n"));
        return Text.shorten(Text.printable(Text.before(first, '\n')), LONGEST_SUMMARY);
    }

    private String subject() {
        if (Outcome.isPreview(fixture)) {
            return fixture.consumer().isEmpty() ? "a draft" : "a draft of " + fixture.consumer();
        }
        return fixture.consumer().isEmpty()
                ? "an approved fixture"
                : "a fixture that " + fixture.consumer() + " relies on";
    }

    private String message(List<Fault> shown, Discretion discretion) {
        StringJoiner lines = new StringJoiner("\n");
        String broke = Outcome.isPreview(fixture) ? " would break " : " broke ";
        lines.add(fixture.provider() + (Fault.anyFails(shown) ? broke : " was not verified against ") + subject());
        lines.add("  " + fixture);
        addTable(shown, discretion, lines);
        Stream.concat(obstacles.stream(), hints.stream())
                .forEach(text -> lines.add("  " + discretion.text(text).replaceAll("\n(?=.)", "\n  ")));
        return lines.toString();
    }

    private void addTable(List<Fault> shown, Discretion discretion, StringJoiner lines) {
        List<Fault> rows = shown.subList(0, Math.min(shown.size(), MOST_ROWS));
        int width = rows.stream()
                .mapToInt(fault -> fault.place().length())
                .filter(length -> length <= WIDEST_LABEL)
                .reduce(REPEAT.length(), Math::max);
        if (!rows.isEmpty()) {
            lines.add(FaultTable.of(
                    rows.stream()
                            .map(fault -> new Fault(
                                    fault.code(),
                                    padded(fault.place(), width),
                                    fault.expected(),
                                    fault.actual(),
                                    fault.origin(),
                                    fault.isWarning()))
                            .toList(),
                    "  "));
        }
        BiConsumer<String, String> row = (label, text) -> lines.add("  " + padded(label, width) + "  " + text);
        if (shown.size() > rows.size()) {
            row.accept("", "and " + (shown.size() - rows.size()) + " more");
        }
        if (answer != null && answer.status() >= 400 && answer.status() != fixture.responseStatus()) {
            discretion.excerpt(answer).ifPresent(text -> row.accept("response", text));
        }
        row.accept("fixture", fixture.location());
        discretion.curl(address).ifPresent(curl -> row.accept(REPEAT, curl));
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }
}
