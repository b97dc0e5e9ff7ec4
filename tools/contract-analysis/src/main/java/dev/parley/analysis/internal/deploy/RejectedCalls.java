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
 * Blocks a version that may still make rejected calls. Publishing leaves out rejected fixtures that belong to no test,
 * so nothing shows whether the version still makes those calls. It gets no {@code yes} until a person confirms that it
 * does not, by deprecating the fixtures.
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

    /** A missing fixture counts as deprecated, because pruning deletes deprecated fixtures. */
    private static boolean isGivenUp(LeftOut call, Store store) {
        return store.find(new Selection(call.provider(), "fixtures", null, call.id())).stream()
                .allMatch(stored -> stored.text(stored.readable(), "status").equals("deprecated"));
    }
}
