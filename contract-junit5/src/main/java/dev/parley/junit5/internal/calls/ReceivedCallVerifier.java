package dev.parley.junit5.internal.calls;

import dev.parley.http.Exchange;
import dev.parley.http.Request;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.junit5.internal.calls.ExpectedCallCondition.Difference;
import dev.parley.mock.internal.ApiMockImpl;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Checks the calls of the spec's operations that a mock has received. Each check returns a message if it fails. */
public final class ReceivedCallVerifier {
    private static final int MAX_REPORTED = 20;

    private final ApiMockImpl mock;
    private final List<ReceivedCall> calls = new ArrayList<>();

    private record ReceivedCall(int number, ValidatedRequest request, int status) {}

    public ReceivedCallVerifier(ApiMockImpl mock) {
        this.mock = mock;
        for (Exchange exchange : mock.exchangesWithOperations()) {
            ValidatedRequest request = mock.validator().validateRequest(exchange.request());
            calls.add(new ReceivedCall(
                    calls.size() + 1, request, exchange.response().status()));
        }
    }

    public Optional<String> checkReceived(ExpectedCallMatcher pattern) {
        return matching(pattern).isEmpty()
                ? failureMessage(pattern + ", but it did not", describeNearest(pattern), List.of())
                : Optional.empty();
    }

    public Optional<String> checkCount(int times, ExpectedCallMatcher pattern) {
        List<ReceivedCall> found = matching(pattern);
        if (times == 0 && found.isEmpty()) {
            pattern.requirePossible();
        }
        if (found.size() == times) {
            return Optional.empty();
        }
        String counts = Text.count(times, "time") + ", but it did " + Text.count(found.size(), "time");
        return failureMessage(pattern + " " + counts, found.size() < times ? describeNearest(pattern) : "", found);
    }

    public Optional<String> checkOrder(List<ExpectedCallMatcher> patterns) {
        List<ReceivedCall> matched = new ArrayList<>();
        for (ExpectedCallMatcher pattern : patterns) {
            int after = matched.isEmpty() ? 0 : matched.get(matched.size() - 1).number();
            Optional<ReceivedCall> next = matching(pattern).stream()
                    .filter(call -> call.number > after)
                    .findFirst();
            if (next.isEmpty()) {
                String expected = pattern + (after == 0 ? "" : " after call " + after) + ", but it did not";
                return failureMessage(expected, matching(pattern).isEmpty() ? describeNearest(pattern) : "", matched);
            }
            matched.add(next.get());
        }
        return Optional.empty();
    }

    public Optional<String> checkNoOthers(List<ExpectedCallMatcher> asserted) {
        List<ReceivedCall> others = calls.stream()
                .filter(call -> asserted.stream().noneMatch(pattern -> pattern.matches(call.request)))
                .toList();
        return others.isEmpty()
                ? Optional.empty()
                : failureMessage("nothing else, but it got " + Text.count(others.size(), "more call"), "", others);
    }

    private List<ReceivedCall> matching(ExpectedCallMatcher pattern) {
        return calls.stream().filter(call -> pattern.matches(call.request)).toList();
    }

    /** Describes the operation's non-matching call with the fewest and smallest differences. */
    private String describeNearest(ExpectedCallMatcher pattern) {
        Comparator<List<Difference>> nearness = Comparator.<List<Difference>>comparingInt(List::size)
                .thenComparingInt(all -> all.stream()
                        .mapToInt(one -> NameSuggestions.distance(one.expected(), one.actual()))
                        .sum());
        return calls.stream()
                .filter(call -> pattern.isOfOperation(call.request) && !pattern.matches(call.request))
                .min(Comparator.comparing(call -> pattern.differences(call.request), nearness))
                .map(call -> "\nThe nearest is call " + call.number + ":" + format(pattern.differences(call.request)))
                .orElse("");
    }

    private static String format(List<Difference> differences) {
        return differences.stream()
                .limit(MAX_REPORTED)
                .map(one -> "\n  " + one.location() + "  expected " + one.expected() + ", got " + one.actual())
                .collect(Collectors.joining());
    }

    private Optional<String> failureMessage(String expectation, String nearest, List<ReceivedCall> marked) {
        List<ReceivedCall> shown = calls.size() > MAX_REPORTED && !marked.isEmpty() ? marked : calls;
        String lines = shown.stream()
                .limit(MAX_REPORTED)
                .map(call -> formatCall(call, marked.contains(call)))
                .collect(Collectors.joining());
        int omitted = calls.size() - Math.min(shown.size(), MAX_REPORTED);
        return Optional.of(Text.printable("Expected the " + mock + " to receive " + expectation + "." + nearest
                + (calls.isEmpty() ? "\nIt got no call." : "\nIt got:" + lines)
                + Text.andMore("\n  ", omitted)));
    }

    private String formatCall(ReceivedCall call, boolean isMarked) {
        Request masked = mock.maskSecrets(call.request.request());
        return "\n" + (isMarked ? "> " : "  ") + call.number + ". " + Text.shorten(masked.toString(), 200) + "  "
                + call.status + "  " + call.request.endpoint().map(Endpoint::id).orElse("");
    }
}
