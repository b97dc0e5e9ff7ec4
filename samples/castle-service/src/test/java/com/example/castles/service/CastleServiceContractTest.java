package com.example.castles.service;

import dev.parley.provider.ProviderState;
import dev.parley.provider.Replay;
import dev.parley.provider.State;
import dev.parley.provider.VerifyContracts;
import java.io.IOException;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;

class CastleServiceContractTest {
    private static final String TOKEN = UUID.randomUUID().toString();
    private static final CastleRepository repository = new CastleRepository();
    private static CastleService service;

    @BeforeAll
    static void start() throws IOException {
        service = new CastleService(0, repository, TOKEN);
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @AfterEach
    void forgetCastles() {
        repository.clear();
    }

    @State("castle exists")
    Map<String, ?> castleExists() {
        // The returned id replaces the consumer's id in the request.
        return Map.of(
                "id", repository.save(new NewCastle("Chambord", "Loire", 1519)).id());
    }

    @State("region has castles")
    void regionHasCastles(ProviderState state) {
        repository.save(new NewCastle("Old Keep", state.param("region"), 1050));
        repository.save(new NewCastle("New Keep", state.param("region"), null));
    }

    @VerifyContracts(provider = "castle-service", spec = "openapi.yaml")
    void honours(Replay replay) {
        replay.header("Authorization", "Bearer " + TOKEN).verify(service.url());
    }
}
