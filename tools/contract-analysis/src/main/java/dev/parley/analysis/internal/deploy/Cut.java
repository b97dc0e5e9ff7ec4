package dev.parley.analysis.internal.deploy;

import dev.parley.analysis.diff.Change;
import dev.parley.analysis.internal.diff.ManifestCode;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.version.Declaration;
import dev.parley.internal.version.Door;
import dev.parley.internal.version.Published;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * An interface that a live version declares and the next version's manifest no longer has. It uses the same code and
 * location as diff.
 */
record Cut(ManifestCode kind, String where, String message) implements Change {

    /**
     * Replay uses whatever address it is given, so a passing result does not prove that a consumer can still reach the
     * provider.
     */
    static Optional<Obstacle> obstacle(
            Published next, List<Published> live, Published consumer, Predicate<Change> isAccepted) {
        List<String> cuts = live.stream()
                .flatMap(old -> between(old, next))
                .filter(isAccepted.negate())
                .map(Cut::toString)
                .distinct()
                .toList();
        return cuts.isEmpty()
                ? Optional.empty()
                : Optional.of(new Obstacle(
                        Lack.INTERFACE_GONE,
                        "The manifest of " + next + " is missing an interface through which " + consumer + " may reach it.",
                        cuts,
                        "Keep it, or review the change with the owners of " + consumer.service()
                                + ". If it is harmless, list it in a file for --accepted."));
    }

    private static Stream<Cut> between(Published old, Published next) {
        Optional<List<Door>> kept = next.declaration().map(Declaration::doors);
        return kept.stream()
                .flatMap(doors -> old.declaration().map(Declaration::doors).orElse(List.of()).stream()
                        .filter(door -> doors.stream().noneMatch(other -> isSame(door, other)))
                        .map(door -> of(door, doors)));
    }

    /** An interface with a port is identified by that port, because a new name does not affect callers. */
    private static boolean isSame(Door old, Door now) {
        return old.type().equals(now.type())
                && (old.port() == 0 ? old.name().equals(now.name()) : old.port() == now.port());
    }

    private static Cut of(Door old, List<Door> doors) {
        String where = JsonPath.member("interfaces", old.name());
        Door now = doors.stream()
                .filter(door -> door.name().equals(old.name()))
                .findFirst()
                .orElse(null);
        if (now == null) {
            return new Cut(ManifestCode.INTERFACE_REMOVED, where, "It is gone, and was " + old + ".");
        }
        String message = "It went from " + old + " to " + now + ".";
        return old.type().equals(now.type())
                ? new Cut(ManifestCode.PORT_CHANGED, where + ".port", message)
                : new Cut(ManifestCode.INTERFACE_TYPE_CHANGED, where + ".type", message);
    }

    @Override
    public String code() {
        return kind.code();
    }

    @Override
    public Level level() {
        return kind.level();
    }

    @Override
    public String advice() {
        return kind.advice();
    }

    @Override
    public Optional<String> operation() {
        return Optional.empty();
    }

    @Override
    public Optional<String> witness() {
        return Optional.empty();
    }

    @Override
    public Optional<List<String>> consumers() {
        return Optional.empty();
    }

    /** A published version does not store file names or line numbers. */
    @Override
    public String file() {
        return "";
    }

    @Override
    public int line() {
        return 0;
    }

    @Override
    public String toString() {
        return where + ": " + message + " [" + code() + "]";
    }
}
