package dev.parley.analysis.internal.deploy;

import dev.parley.analysis.diff.Change;
import dev.parley.analysis.internal.diff.ManifestChangeCode;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.version.DeclaredInterface;
import dev.parley.internal.version.PublishedManifestSummary;
import dev.parley.internal.version.PublishedVersion;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the interfaces that a live version declares and the next one does not, with the codes and locations of diff. */
final class RemovedInterfaceCheck {
    private RemovedInterfaceCheck() {}

    /**
     * Replay uses whatever address it is given, so a passing result does not prove that a consumer can still reach the
     * provider.
     */
    static Optional<DeployBlocker> findBlocker(
            PublishedVersion next,
            List<PublishedVersion> live,
            PublishedVersion consumer,
            Predicate<Change> isAccepted) {
        List<String> removed = live.stream()
                .flatMap(old -> between(old, next))
                .filter(isAccepted.negate())
                .map(Change::toString)
                .distinct()
                .toList();
        return removed.isEmpty()
                ? Optional.empty()
                : Optional.of(new DeployBlocker(
                        ReasonCode.INTERFACE_GONE,
                        "The manifest of " + next + " is missing an interface through which " + consumer
                                + " may reach it.",
                        removed,
                        "Keep it, or review the change with the owners of " + consumer.service()
                                + ". If it is harmless, list it in a file for the option \"accepted\"."));
    }

    private static Stream<Change> between(PublishedVersion old, PublishedVersion next) {
        Optional<List<DeclaredInterface>> nextInterfaces =
                next.manifestSummary().map(PublishedManifestSummary::interfaces);
        return nextInterfaces.stream()
                .flatMap(interfaces ->
                        old.manifestSummary().map(PublishedManifestSummary::interfaces).orElse(List.of()).stream()
                                .filter(declared -> interfaces.stream().noneMatch(other -> isSame(declared, other)))
                                .map(declared -> of(declared, interfaces)));
    }

    /** An interface with a port is identified by that port, because a new name does not affect callers. */
    private static boolean isSame(DeclaredInterface old, DeclaredInterface updated) {
        return old.type().equals(updated.type())
                && (old.port() == 0 ? old.name().equals(updated.name()) : old.port() == updated.port());
    }

    private static Change of(DeclaredInterface old, List<DeclaredInterface> interfaces) {
        String where = JsonPath.member("interfaces", old.name());
        DeclaredInterface updated = interfaces.stream()
                .filter(declared -> declared.name().equals(old.name()))
                .findFirst()
                .orElse(null);
        if (updated == null) {
            return change(ManifestChangeCode.INTERFACE_REMOVED, where, "It is gone, and was " + old + ".");
        }
        String message = "It went from " + old + " to " + updated + ".";
        return old.type().equals(updated.type())
                ? change(ManifestChangeCode.PORT_CHANGED, where + ".port", message)
                : change(ManifestChangeCode.INTERFACE_TYPE_CHANGED, where + ".type", message);
    }

    private static Change change(ManifestChangeCode code, String where, String message) {
        return new PublishedChange(code.code(), code.level(), Optional.empty(), where, message, code.advice());
    }
}
