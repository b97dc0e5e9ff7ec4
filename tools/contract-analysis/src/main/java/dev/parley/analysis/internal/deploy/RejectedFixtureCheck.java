package dev.parley.analysis.internal.deploy;

import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.ShellQuoting;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.LeftOutFixture;
import dev.parley.internal.version.PublishedVersion;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Blocks a version that may still make rejected calls. Publishing leaves out rejected fixtures that belong to no test,
 * so nothing shows whether the version still makes those calls. It gets no {@code yes} until a person confirms that it
 * does not, by deprecating the fixtures.
 */
final class RejectedFixtureCheck {
    private RejectedFixtureCheck() {}

    static Optional<DeployBlocker> findBlocker(PublishedVersion consumer, Store store) {
        List<LeftOutFixture> calls = consumer.leftOut().stream()
                .filter(call -> call.status().equals("rejected") && !isDeprecatedOrPruned(call, store))
                .toList();
        if (calls.isEmpty()) {
            return Optional.empty();
        }
        String ids =
                calls.stream().map(LeftOutFixture::id).map(ShellQuoting::quote).collect(Collectors.joining(" "));
        String message = consumer + " may still make " + Text.count(calls.size(), "call") + " that reviewers rejected.";
        List<String> details = calls.stream()
                .map(call -> call.id() + "  " + call.call() + "  (" + call.provider() + ")")
                .toList();
        String next = "If it no longer does, run `parley fixtures deprecate " + ids
                + "`. If it does, change it or get an approval, and publish a new version.";
        return Optional.of(new DeployBlocker(ReasonCode.REJECTED_CALL, message, details, next));
    }

    /** A missing fixture counts as deprecated, because pruning deletes deprecated fixtures. */
    private static boolean isDeprecatedOrPruned(LeftOutFixture call, Store store) {
        return store.find(new DocumentSelector(call.provider(), DocumentKind.FIXTURES, null, call.id())).stream()
                .allMatch(stored ->
                        stored.requireText(stored.requireReadable(), "status").equals("deprecated"));
    }
}
