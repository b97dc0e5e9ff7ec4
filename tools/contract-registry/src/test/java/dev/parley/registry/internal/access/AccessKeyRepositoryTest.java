package dev.parley.registry.internal.access;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.parley.registry.internal.DatabaseEngine;
import dev.parley.registry.internal.database.RegistryDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccessKeyRepositoryTest {
    private static final AuthenticatedCaller ADMIN = AuthenticatedCaller.trusted("test");

    @TempDir
    Path data;

    @ParameterizedTest
    @EnumSource(DatabaseEngine.class)
    void aRevokedKeyEndsAtOnceWithItsSessions(DatabaseEngine engine) {
        try (RegistryDatabase database = engine.open(data)) {
            AccessKeyRepository keys = new AccessKeyRepository(database);
            AccessKeyRepository.IssuedKey key =
                    keys.issue("kiosk '; -- team", Set.of(AccessScope.RECORD), Set.of("kiosk, web"), ADMIN);
            AuthenticatedCaller holder = keys.authenticate(key.token()).orElseThrow();
            assertThat(holder)
                    .isEqualTo(new AuthenticatedCaller(
                            holder.keyId(), "kiosk '; -- team", Set.of(AccessScope.RECORD), Set.of("kiosk, web")));
            String session = new DashboardSessions(database).start(holder);
            assertThat(new DashboardSessions(database).authenticate(session)).contains(holder);

            keys.revoke(holder.keyId(), ADMIN);

            assertThat(keys.authenticate(key.token())).isEmpty();
            assertThat(new DashboardSessions(database).authenticate(session)).isEmpty();
        }
    }

    @Test
    void noTokenIsStored() throws IOException {
        String token;
        String session;
        try (RegistryDatabase database = RegistryDatabase.openSqlite(data, Clock.systemUTC())) {
            AccessKeyRepository.IssuedKey key =
                    new AccessKeyRepository(database).issue("stored-owner", Set.of(AccessScope.READ), Set.of(), ADMIN);
            token = key.token();
            session = new DashboardSessions(database).start(key.accessKey().caller());
        }
        assertThat(Files.readString(data.resolve("parley.db"), ISO_8859_1))
                .contains("stored-owner")
                .doesNotContain(token, session);
    }

    @Test
    void theFirstKeyIsMadeOnceAndARevokedOneDoesNotComeBack() {
        try (RegistryDatabase database = RegistryDatabase.openSqlite(data, Clock.systemUTC())) {
            AccessKeyRepository keys = new AccessKeyRepository(database);
            assertThat(keys.bootstrap(Optional.empty())).isPresent();
            assertThat(keys.bootstrap(Optional.empty())).isEmpty();
            String id = keys.bootstrap(Optional.of("given"))
                    .orElseThrow()
                    .accessKey()
                    .caller()
                    .keyId();
            keys.revoke(id, ADMIN);
            assertThat(keys.bootstrap(Optional.of("given"))).isEmpty();
            assertThat(keys.authenticate("given")).isEmpty();
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aNewDataFolderIsItsOwnersAlone() throws IOException {
        RegistryDatabase.openSqlite(data.resolve("new"), Clock.systemUTC()).close();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data.resolve("new"))))
                .isEqualTo("rwx------");
    }

    @Test
    void theLastAdminsKeyStays() {
        try (RegistryDatabase database = RegistryDatabase.openSqlite(data, Clock.systemUTC())) {
            AccessKeyRepository keys = new AccessKeyRepository(database);
            String id = keys.bootstrap(Optional.empty())
                    .orElseThrow()
                    .accessKey()
                    .caller()
                    .keyId();
            assertThatThrownBy(() -> keys.revoke(id, ADMIN)).hasMessageContaining("last admin key");
            assertThatThrownBy(() -> keys.issue("a", Set.of(AccessScope.ADMIN), Set.of("kiosk"), ADMIN))
                    .hasMessageContaining("cannot be limited");
            assertThatThrownBy(() -> keys.issue("a\nb", Set.of(AccessScope.READ), Set.of(), ADMIN))
                    .hasMessageContaining("one line");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"with space", "q?mode=memory", "50%", "a#b"})
    void theDataFolderMayHaveAnyName(String name) {
        RegistryDatabase.openSqlite(data.resolve(name), Clock.systemUTC()).close();
        assertThat(data.resolve(name).resolve("parley.db")).isNotEmptyFile();
    }

    @Test
    void keysAndAuditEntriesTakeTheirTimesFromTheGivenClock() {
        Instant now = Instant.parse("2030-01-02T03:04:05Z");
        try (RegistryDatabase database = RegistryDatabase.openSqlite(data, Clock.fixed(now, ZoneOffset.UTC))) {
            AccessKeyRepository.IssuedKey issued = new AccessKeyRepository(database)
                    .bootstrap(Optional.empty())
                    .orElseThrow();

            assertThat(issued.accessKey().createdAt()).isEqualTo(now);
            assertThat(new AuditLog(database).before(Long.MAX_VALUE, Optional.empty(), 10))
                    .extracting(entry -> entry.path("at").asText())
                    .containsExactly(now.toString());
        }
    }
}
