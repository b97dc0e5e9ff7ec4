package com.example.castles.service.planted;

import com.example.castles.service.CastleRepository;
import com.example.castles.service.CastleService;
import com.example.castles.service.NewCastle;
import dev.parley.provider.ProviderState;
import dev.parley.provider.ProviderVerifier;
import dev.parley.provider.SpecVerification;
import dev.parley.provider.SpecVerifier;
import dev.parley.provider.State;
import dev.parley.provider.Verification;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;

/** Starts the service, replays its fixtures and runs its generated tests. */
public final class Examination implements Callable<Map.Entry<Verification, SpecVerification>> {
    private final CastleRepository repository = new CastleRepository();

    @State("castle exists")
    Map<String, ?> castleExists(ProviderState state) {
        state.cleanUp(repository::clear);
        return Map.of(
                "id", repository.save(new NewCastle("Chambord", "Loire", 1519)).id());
    }

    @State("region has castles")
    void regionHasCastles(ProviderState state) {
        state.cleanUp(repository::clear);
        repository.save(new NewCastle("Old Keep", state.param("region"), 1050));
    }

    @Override
    public Map.Entry<Verification, SpecVerification> call() throws IOException {
        try (CastleService service = new CastleService(0, repository, "a-token")) {
            Verification replay = ProviderVerifier.builder("castle-service")
                    .spec("openapi.yaml")
                    .states(this)
                    .header("Authorization", "Bearer a-token")
                    .build()
                    .run(service.url());
            repository.clear();
            return Map.entry(
                    replay,
                    SpecVerifier.builder("openapi.yaml")
                            .header("Authorization", "Bearer a-token")
                            .build()
                            .run(service.url()));
        }
    }
}
