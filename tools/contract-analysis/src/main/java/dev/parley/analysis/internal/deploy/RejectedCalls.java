package dev.parley.analysis.internal.deploy;

import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Shell;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.LeftOut;
import dev.parley.internal.version.Published;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A version is published without the rejected calls that belong to no test. Nothing shows whether it still makes them, so
 * it gets no yes until a person says that it does not, by deprecating them.
 */
final class RejectedCalls {
    private RejectedCalls() {}

    static Optional<Obstacle> of(Published consumer, Store store) {
        List<LeftOut> calls = consumer.leftOut().stream()
                .filter(call -> call.status().equals("rejected") && !isGivenUp(call, store))
                .toList();
        if (calls.isEmpty()) {
            return Optional.empty();
        }
        String ids = calls.stream().map(LeftOut::id).map(Shell::word).collect(Collectors.joining(" "));
        return Optional.of(new Obstacle(
                Lack.REJECTED_CALL,
                consumer + " may still make " + Text.count(calls.size(), "call") + " that reviewers rejected.",
                calls.stream()
                        .map(call -> call.id() + "  " + call.call() + "  (" + call.provider() + ")")
                        .toList(),
                "If it no longer does, run `parley fixtures deprecate " + ids
                        + "`. If it does, change it or get an approval, and publish a new version."));
    }

    /** Pruning removes what is deprecated. */
    private static boolean isGivenUp(LeftOut call, Store store) {
        return store.find(new Selection(call.provider(), "fixtures", null, call.id())).stream()
                .allMatch(stored -> stored.text(stored.readable(), "status").equals("deprecated"));
    }
}
