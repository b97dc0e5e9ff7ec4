package dev.parley.cli.internal.registry;

import dev.parley.ParleyException;
import dev.parley.cli.internal.Terminal;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.registry.internal.access.AccessKeys;
import java.util.Optional;

/** Creates the first admin key of a registry, from a configured token or a random one. */
final class FirstKey {
    private static final int SAFE_LENGTH = 32;

    private final Optional<String> given;
    private final Terminal terminal;

    FirstKey(ProjectContext settings, Terminal terminal) {
        this.given = settings.get(Setting.ADMIN_TOKEN);
        this.terminal = terminal;
        if (given.filter(token -> !token.matches("[!-~]+")).isPresent()) {
            throw new ParleyException(
                    "PARLEY_ADMIN_TOKEN has a space or a character that no client can send. Make one with `openssl rand -hex 24`.");
        }
        if (given.filter(token -> token.length() < SAFE_LENGTH).isPresent()) {
            warn("has fewer than " + SAFE_LENGTH
                    + " characters, so it may be guessed. Make one with `openssl rand -hex 24`.");
        }
    }

    /** Call it before the port opens, so that the key works as soon as the registry is ready. */
    void addGiven(AccessKeys keys) {
        given.ifPresent(token -> {
            keys.bootstrap(given);
            if (keys.holderOf(token).isEmpty()) {
                warn("is a key that was revoked, and it stays so. Give a new one, or none.");
            }
        });
    }

    /** Call it after the port opens. The key is shown only once, so a failed start must not create it. */
    Optional<String> makeIfNone(AccessKeys keys) {
        return given.isPresent() ? Optional.empty() : keys.bootstrap(given).map(AccessKeys.Issued::token);
    }

    private void warn(String flaw) {
        terminal.tell("parley: warning: PARLEY_ADMIN_TOKEN " + flaw);
    }
}
