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

/** An interface of a live version that its successor's manifest no longer has, with the code and place that diff gives it. */
record Cut(ManifestCode kind, String where, String message) implements Change {

    /** A replay goes to whatever address it is given, so it does not show that a consumer would still get through. */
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
                        "The manifest of " + next + " lacks an interface through which " + consumer + " may reach it.",
                        cuts,
                        "Keep it, or judge it with the owners of " + consumer.service()
                                + ". If it is harmless, list it in a file for --accepted."));
    }

    private static Stream<Cut> between(Published old, Published next) {
        Optional<List<Door>> kept = next.declaration().map(Declaration::doors);
        return kept.stream()
                .flatMap(doors -> old.declaration().map(Declaration::doors).orElse(List.of()).stream()
                        .filter(door -> doors.stream().noneMatch(other -> isSame(door, other)))
                        .map(door -> of(door, doors)));
    }

    /** Where there is a port, a new name is nothing to a caller. */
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

    /** A published version keeps no lines. */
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
