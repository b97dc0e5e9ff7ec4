package dev.parley.registry.internal.access;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.registry.internal.Engine;
import dev.parley.registry.internal.database.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccessKeysTest {
    private static final Caller ADMIN = Caller.trusted("test");

    @TempDir
    Path data;

    @ParameterizedTest
    @EnumSource(Engine.class)
    void aRevokedKeyEndsAtOnceWithItsSessions(Engine engine) {
        try (Database database = engine.open(data)) {
            AccessKeys keys = new AccessKeys(database);
            AccessKeys.Issued key = keys.issue("kiosk '; -- team", Set.of(Scope.RECORD), Set.of("kiosk, web"), ADMIN);
            Caller holder = keys.holderOf(key.token()).orElseThrow();
            assertThat(holder)
                    .isEqualTo(
                            new Caller(holder.keyId(), "kiosk '; -- team", Set.of(Scope.RECORD), Set.of("kiosk, web")));
            String session = new Sessions(database).start(holder);
            assertThat(new Sessions(database).holderOf(session)).contains(holder);

            keys.revoke(holder.keyId(), ADMIN);

            assertThat(keys.holderOf(key.token())).isEmpty();
            assertThat(new Sessions(database).holderOf(session)).isEmpty();
        }
    }

    @Test
    void noTokenIsStored() throws IOException {
        String token;
        String session;
        try (Database database = Database.inFolder(data)) {
            AccessKeys.Issued key = new AccessKeys(database).issue("stored-owner", Set.of(Scope.READ), Set.of(), ADMIN);
            token = key.token();
            session = new Sessions(database).start(key.entry().caller());
        }
        assertThat(Files.readString(data.resolve("parley.db"), ISO_8859_1))
                .contains("stored-owner")
                .doesNotContain(token, session);
    }

    @Test
    void theFirstKeyIsMadeOnceAndARevokedOneDoesNotComeBack() {
        try (Database database = Database.inFolder(data)) {
            AccessKeys keys = new AccessKeys(database);
            assertThat(keys.bootstrap(Optional.empty())).isPresent();
            assertThat(keys.bootstrap(Optional.empty())).isEmpty();
            String id = keys.bootstrap(Optional.of("given"))
                    .orElseThrow()
                    .entry()
                    .caller()
                    .keyId();
            keys.revoke(id, ADMIN);
            assertThat(keys.bootstrap(Optional.of("given"))).isEmpty();
            assertThat(keys.holderOf("given")).isEmpty();
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aNewDataFolderIsItsOwnersAlone() throws IOException {
        Database.inFolder(data.resolve("new")).close();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data.resolve("new"))))
                .isEqualTo("rwx------");
    }

    @Test
    void theLastAdminsKeyStays() {
        try (Database database = Database.inFolder(data)) {
            AccessKeys keys = new AccessKeys(database);
            String id = keys.bootstrap(Optional.empty())
                    .orElseThrow()
                    .entry()
                    .caller()
                    .keyId();
            assertThatThrownBy(() -> keys.revoke(id, ADMIN)).hasMessageContaining("last admin key");
            assertThatThrownBy(() -> keys.issue("a", Set.of(Scope.ADMIN), Set.of("kiosk"), ADMIN))
                    .hasMessageContaining("cannot be limited");
            assertThatThrownBy(() -> keys.issue("a\nb", Set.of(Scope.READ), Set.of(), ADMIN))
                    .hasMessageContaining("one line");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"with space", "q?mode=memory", "50%", "a#b"})
    void theDataFolderMayHaveAnyName(String name) {
        Database.inFolder(data.resolve(name)).close();
        assertThat(data.resolve(name).resolve("parley.db")).isNotEmptyFile();
    }
}
