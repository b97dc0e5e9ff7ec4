package dev.parley.cli.internal.registry;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.registry.internal.access.AccessKeyRepository;
import java.util.Optional;

/** Creates the first admin key of a registry, from a configured token or a random one. */
final class AdminKeyBootstrap {
    private static final int MIN_SAFE_LENGTH = 32;

    private final Optional<String> configuredToken;
    private final ProjectContext project;

    AdminKeyBootstrap(ProjectContext project) {
        this.configuredToken = project.get(Setting.ADMIN_TOKEN);
        this.project = project;
        if (configuredToken.filter(token -> !token.matches("[!-~]+")).isPresent()) {
            throw new ParleyException(
                    "PARLEY_ADMIN_TOKEN has a space or a character that no client can send. Make one with `openssl rand -hex 24`.");
        }
        if (configuredToken.filter(token -> token.length() < MIN_SAFE_LENGTH).isPresent()) {
            warn("has fewer than " + MIN_SAFE_LENGTH
                    + " characters, so it may be guessed. Make one with `openssl rand -hex 24`.");
        }
    }

    /** Call it before the port opens, so that the key works as soon as the registry is ready. */
    void addConfiguredKey(AccessKeyRepository keys) {
        configuredToken.ifPresent(token -> {
            keys.bootstrap(configuredToken);
            if (keys.authenticate(token).isEmpty()) {
                warn("is a key that was revoked, and it stays so. Give a new one, or none.");
            }
        });
    }

    /** Call it after the port opens. The key is shown only once, so a failed start must not create it. */
    Optional<String> createIfNoKeys(AccessKeyRepository keys) {
        return configuredToken.isPresent()
                ? Optional.empty()
                : keys.bootstrap(configuredToken).map(AccessKeyRepository.IssuedKey::token);
    }

    private void warn(String problem) {
        project.warn("PARLEY_ADMIN_TOKEN " + problem);
    }
}
