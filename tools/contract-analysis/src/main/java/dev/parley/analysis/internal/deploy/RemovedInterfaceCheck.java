package dev.parley.analysis.internal.deploy;

import dev.parley.analysis.diff.Change;
import dev.parley.analysis.internal.diff.DetectedChange;
import dev.parley.analysis.internal.diff.ManifestChangeCode;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.version.ManifestInterfaceSummary;
import dev.parley.internal.version.PublishedVersion;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds the interfaces that a live version declares and the next one does not, with the codes and locations of diff.
 */
final class RemovedInterfaceCheck {
    private RemovedInterfaceCheck() {}

    /** Replay uses any address that it is given, so a pass does not prove that a consumer can reach the provider. */
    static Optional<DeployBlocker> findBlocker(
            PublishedVersion next, List<PublishedVersion> live, PublishedVersion consumer, Predicate<Change> accepts) {
        List<String> removed = live.stream()
                .flatMap(old -> between(old, next))
                .filter(accepts.negate())
                .map(DeployBlocker::detail)
                .distinct()
                .toList();
        String message =
                "The manifest of " + next + " is missing an interface through which " + consumer + " may reach it.";
        String advice = "Keep it, or review the change with the owners of " + consumer.service()
                + ". If it is harmless, list it, as `parley diff` names it, in the option \"accepted\".";
        return removed.isEmpty()
                ? Optional.empty()
                : Optional.of(new DeployBlocker(ReasonCode.INTERFACE_GONE, message, removed, advice));
    }

    private static Stream<Change> between(PublishedVersion old, PublishedVersion next) {
        if (next.manifestSummary().isEmpty()) {
            return Stream.empty();
        }
        List<ManifestInterfaceSummary> kept = next.manifestSummary().get().interfaces();
        return old.manifestSummary().stream()
                .flatMap(manifest -> manifest.interfaces().stream())
                .filter(declared -> kept.stream().noneMatch(other -> isSame(declared, other)))
                .map(declared -> of(declared, kept));
    }

    /** An interface with a port is identified by that port, because a new name does not affect callers. */
    private static boolean isSame(ManifestInterfaceSummary old, ManifestInterfaceSummary updated) {
        return old.type().equals(updated.type())
                && (old.port() == 0 ? old.name().equals(updated.name()) : old.port() == updated.port());
    }

    private static Change of(ManifestInterfaceSummary old, List<ManifestInterfaceSummary> interfaces) {
        String where = JsonPath.member("interfaces", old.name());
        ManifestInterfaceSummary updated = interfaces.stream()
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
        return new DetectedChange(code.code(), code.level(), where, message, code.advice(), null);
    }
}
