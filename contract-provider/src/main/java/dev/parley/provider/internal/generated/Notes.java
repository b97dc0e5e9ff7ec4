package dev.parley.provider.internal.generated;

import dev.parley.http.Response;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.validation.Fault;
import dev.parley.internal.validation.FaultTable;
import dev.parley.provider.internal.discretion.Discretion;
import dev.parley.provider.internal.http.Address;
import dev.parley.validation.Violation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/**
 * Collects the failures and warnings of one operation's generated tests, without duplicates and with secrets redacted.
 */
final class Notes {
    private static final int MOST_FAILURES = 10;
    private static final int MOST_ROWS = 20;

    private final Endpoint endpoint;
    private final Checker checker;
    private final Address address;
    private final Set<String> kinds = new HashSet<>();
    private final Set<String> requests = new HashSet<>();
    private final List<Violation> violations = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();
    private final Map<String, List<String>> warnings = new LinkedHashMap<>();

    Notes(Endpoint endpoint, Checker checker, Address address) {
        this.endpoint = endpoint;
        this.checker = checker;
        this.address = address;
    }

    /** Returns the first violation that is not a warning and has not been recorded yet. */
    Optional<Fault> newFailure(Trial trial, List<Fault> faults) {
        return faults.stream()
                .filter(fault -> !fault.isWarning() && !kinds.contains(Judge.kind(fault, trial)))
                .findFirst();
    }

    void add(Trial trial, List<Fault> faults, String advice) {

        List<Fault> fresh = faults.stream()
                .filter(fault -> kinds.add(Judge.kind(fault, trial)))
                .toList();
        if (fresh.isEmpty()) {
            return;
        }
        Discretion discretion = new Discretion(checker, trial.sent());
        List<Fault> shown = fresh.stream().map(discretion::fault).toList();
        // Several cases may shrink to the same request.
        if (Fault.anyFails(shown)
                && !requests.add(discretion.curl(address).orElse("")
                        + shown.get(0).code()
                        + shown.get(0).place())) {
            return;
        }
        violations.addAll(shown);
        if (Fault.anyFails(shown)) {
            failures.add(account(trial, shown, advice));
        } else {
            shown.forEach(fault -> warnings.computeIfAbsent(
                            fault.place() + " " + Fault.message(fault) + " (" + fault.code() + ")",
                            same -> new ArrayList<>())
                    .add(discretion.text(trial.of().title())));
        }
    }

    boolean hasBlamed(Trial trial) {
        return kinds.contains(
                Levels.REFUSED + " " + trial.status() + " " + trial.of().title());
    }

    boolean hasFailures() {
        return !failures.isEmpty();
    }

    boolean hasEnough() {
        return failures.size() >= MOST_FAILURES;
    }

    List<Violation> violations() {
        return List.copyOf(violations);
    }

    List<String> warnings() {
        List<String> lines = new ArrayList<>();
        warnings.forEach((text, titles) -> lines.add(endpoint.id() + ": " + text + ", sent " + titles.get(0)
                + (titles.size() > 1 ? " and " + (titles.size() - 1) + " more" : "")));
        return lines;
    }

    String failure(long seed) {
        return OperationOutcome.title(endpoint) + " failed " + Text.count(failures.size(), "generated test")
                + (seed == 0 ? "" : " with seed " + seed) + "\n" + String.join("\n\n", failures);
    }

    String account(Trial trial, List<Fault> shown, String advice) {
        Discretion discretion = new Discretion(checker, trial.sent());
        StringJoiner lines = new StringJoiner("\n");
        lines.add("  sent       " + discretion.text(trial.of().title()).replace("\n", "\\n"));
        lines.add(FaultTable.of(
                shown.stream().limit(MOST_ROWS).map(Notes::aligned).toList(), "  "));
        Response answer = trial.answer();
        if (answer != null && answer.status() >= 400) {
            discretion.excerpt(answer).ifPresent(text -> lines.add("  response   " + text));
        }
        discretion.curl(address).ifPresent(curl -> lines.add("  repeat it  " + curl));
        return Text.printable((advice.isEmpty() ? lines : lines.add("  " + advice)).toString());
    }

    private static Fault aligned(Fault fault) {
        return new Fault(
                fault.code(),
                "%-9s".formatted(fault.place()),
                fault.expected(),
                fault.actual(),
                fault.origin(),
                fault.isWarning());
    }
}
