package dev.parley.junit5.internal.calls;

import dev.parley.http.Exchange;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.text.Text;
import dev.parley.internal.validation.CheckedRequest;
import dev.parley.mock.internal.Mock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Checks the calls of the spec's operations that a mock has received so far. Each check returns a message if it fails.
 */
public final class CallLog {
    private static final int SHOWN = 20;

    private final Mock mock;
    private final List<Entry> entries = new ArrayList<>();

    private record Entry(int number, CheckedRequest request, int status) {}

    public CallLog(Mock mock) {
        this.mock = mock;
        for (Exchange exchange : mock.exchangesWithOperations()) {
            entries.add(new Entry(
                    entries.size() + 1,
                    mock.checker().request(exchange.request()),
                    exchange.response().status()));
        }
    }

    public Optional<String> missOfAny(CallPattern pattern) {
        return matching(pattern).isEmpty()
                ? miss(pattern + ", but it did not", nearest(pattern), List.of())
                : Optional.empty();
    }

    public Optional<String> missOfCount(int times, CallPattern pattern) {
        List<Entry> found = matching(pattern);
        if (times == 0 && found.isEmpty()) {
            pattern.requirePossible();
        }
        return found.size() == times
                ? Optional.empty()
                : miss(
                        pattern + " " + Text.count(times, "time") + ", but it did " + Text.count(found.size(), "time"),
                        found.size() < times ? nearest(pattern) : "",
                        found);
    }

    public Optional<String> missOfOrder(List<CallPattern> patterns) {
        List<Entry> taken = new ArrayList<>();
        for (CallPattern pattern : patterns) {
            int after = taken.isEmpty() ? 0 : taken.get(taken.size() - 1).number();
            Optional<Entry> next = matching(pattern).stream()
                    .filter(entry -> entry.number() > after)
                    .findFirst();
            if (next.isEmpty()) {
                return miss(
                        pattern + (after == 0 ? "" : " after call " + after) + ", but it did not",
                        matching(pattern).isEmpty() ? nearest(pattern) : "",
                        taken);
            }
            taken.add(next.get());
        }
        return Optional.empty();
    }

    public Optional<String> missOfOthers(List<CallPattern> named) {
        List<Entry> others = entries.stream()
                .filter(entry -> named.stream().noneMatch(pattern -> pattern.matches(entry.request())))
                .toList();
        return others.isEmpty()
                ? Optional.empty()
                : miss("nothing else, but it got " + Text.count(others.size(), "more call"), "", others);
    }

    private List<Entry> matching(CallPattern pattern) {
        return entries.stream()
                .filter(entry -> pattern.matches(entry.request()))
                .toList();
    }

    /** Describes the operation's non-matching call with the fewest and smallest differences. */
    private String nearest(CallPattern pattern) {
        Comparator<List<Trait.Difference>> nearness = Comparator.<List<Trait.Difference>>comparingInt(List::size)
                .thenComparingInt(all -> all.stream()
                        .mapToInt(one -> Nearest.distance(one.expected(), one.actual()))
                        .sum());
        return entries.stream()
                .filter(entry -> pattern.isOfOperation(entry.request()) && !pattern.matches(entry.request()))
                .min(Comparator.comparing(entry -> pattern.differences(entry.request()), nearness))
                .map(entry -> "\nThe nearest is call " + entry.number() + ":"
                        + pattern.differences(entry.request()).stream()
                                .limit(SHOWN)
                                .map(one ->
                                        "\n  " + one.place() + "  expected " + one.expected() + ", got " + one.actual())
                                .collect(Collectors.joining()))
                .orElse("");
    }

    private Optional<String> miss(String expectation, String nearest, List<Entry> marked) {
        List<Entry> shown = entries.size() > SHOWN && !marked.isEmpty() ? marked : entries;
        String calls = shown.stream()
                .limit(SHOWN)
                .map(entry -> line(entry, marked.contains(entry)))
                .collect(Collectors.joining());
        int left = entries.size() - Math.min(shown.size(), SHOWN);
        return Optional.of(Text.printable("Expected the " + mock + " to receive " + expectation + "." + nearest
                + (entries.isEmpty() ? "\nIt got no call." : "\nIt got:" + calls)
                + (left > 0 ? "\n  and " + left + " more" : "")));
    }

    private String line(Entry entry, boolean isMarked) {
        return "\n" + (isMarked ? "> " : "  ") + entry.number() + ". "
                + Text.shorten(mock.shown(entry.request().request()).toString(), 200) + "  " + entry.status() + "  "
                + entry.request().endpoint().map(Endpoint::id).orElse("");
    }
}
