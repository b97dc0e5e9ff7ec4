package dev.parley.junit5.internal.calls;

import dev.parley.http.Exchange;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.ValidatedRequest;
import dev.parley.mock.internal.DefaultApiMock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Checks the calls of the spec's operations that a mock has received so far. Each check returns a message if it fails.
 */
public final class ReceivedCallVerifier {
    private static final int MAX_REPORTED = 20;

    private final DefaultApiMock mock;
    private final List<ReceivedCall> receivedCalls = new ArrayList<>();

    private record ReceivedCall(int number, ValidatedRequest request, int status) {}

    public ReceivedCallVerifier(DefaultApiMock mock) {
        this.mock = mock;
        for (Exchange exchange : mock.exchangesWithOperations()) {
            receivedCalls.add(new ReceivedCall(
                    receivedCalls.size() + 1,
                    mock.validator().validateRequest(exchange.request()),
                    exchange.response().status()));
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
        return found.size() == times
                ? Optional.empty()
                : failureMessage(
                        pattern + " " + Text.count(times, "time") + ", but it did " + Text.count(found.size(), "time"),
                        found.size() < times ? describeNearest(pattern) : "",
                        found);
    }

    public Optional<String> checkOrder(List<ExpectedCallMatcher> patterns) {
        List<ReceivedCall> matched = new ArrayList<>();
        for (ExpectedCallMatcher pattern : patterns) {
            int after = matched.isEmpty() ? 0 : matched.get(matched.size() - 1).number();
            Optional<ReceivedCall> next = matching(pattern).stream()
                    .filter(receivedCall -> receivedCall.number() > after)
                    .findFirst();
            if (next.isEmpty()) {
                return failureMessage(
                        pattern + (after == 0 ? "" : " after call " + after) + ", but it did not",
                        matching(pattern).isEmpty() ? describeNearest(pattern) : "",
                        matched);
            }
            matched.add(next.get());
        }
        return Optional.empty();
    }

    public Optional<String> checkNoOthers(List<ExpectedCallMatcher> asserted) {
        List<ReceivedCall> others = receivedCalls.stream()
                .filter(receivedCall -> asserted.stream().noneMatch(pattern -> pattern.matches(receivedCall.request())))
                .toList();
        return others.isEmpty()
                ? Optional.empty()
                : failureMessage("nothing else, but it got " + Text.count(others.size(), "more call"), "", others);
    }

    private List<ReceivedCall> matching(ExpectedCallMatcher pattern) {
        return receivedCalls.stream()
                .filter(receivedCall -> pattern.matches(receivedCall.request()))
                .toList();
    }

    /** Describes the operation's non-matching call with the fewest and smallest differences. */
    private String describeNearest(ExpectedCallMatcher pattern) {
        Comparator<List<ExpectedCallCondition.Difference>> nearness =
                Comparator.<List<ExpectedCallCondition.Difference>>comparingInt(List::size)
                        .thenComparingInt(all -> all.stream()
                                .mapToInt(one -> NameSuggestions.distance(one.expected(), one.actual()))
                                .sum());
        return receivedCalls.stream()
                .filter(receivedCall ->
                        pattern.isOfOperation(receivedCall.request()) && !pattern.matches(receivedCall.request()))
                .min(Comparator.comparing(receivedCall -> pattern.differences(receivedCall.request()), nearness))
                .map(receivedCall -> "\nThe nearest is call " + receivedCall.number() + ":"
                        + pattern.differences(receivedCall.request()).stream()
                                .limit(MAX_REPORTED)
                                .map(one -> "\n  " + one.location() + "  expected " + one.expected() + ", got "
                                        + one.actual())
                                .collect(Collectors.joining()))
                .orElse("");
    }

    private Optional<String> failureMessage(String expectation, String nearest, List<ReceivedCall> marked) {
        List<ReceivedCall> shown = receivedCalls.size() > MAX_REPORTED && !marked.isEmpty() ? marked : receivedCalls;
        String calls = shown.stream()
                .limit(MAX_REPORTED)
                .map(receivedCall -> formatCall(receivedCall, marked.contains(receivedCall)))
                .collect(Collectors.joining());
        int omitted = receivedCalls.size() - Math.min(shown.size(), MAX_REPORTED);
        return Optional.of(Text.printable("Expected the " + mock + " to receive " + expectation + "." + nearest
                + (receivedCalls.isEmpty() ? "\nIt got no call." : "\nIt got:" + calls)
                + Text.andMore("\n  ", omitted)));
    }

    private String formatCall(ReceivedCall receivedCall, boolean isMarked) {
        return "\n" + (isMarked ? "> " : "  ") + receivedCall.number() + ". "
                + Text.shorten(
                        mock.maskSecrets(receivedCall.request().request()).toString(), 200) + "  "
                + receivedCall.status() + "  "
                + receivedCall.request().endpoint().map(Endpoint::id).orElse("");
    }
}
