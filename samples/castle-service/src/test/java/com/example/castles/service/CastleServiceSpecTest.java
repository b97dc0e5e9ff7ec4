package com.example.castles.service;

import dev.parley.provider.GeneratedTests;
import dev.parley.provider.VerifySpec;
import java.io.IOException;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;

class CastleServiceSpecTest {
    private static final String TOKEN = UUID.randomUUID().toString();
    private static CastleService service;

    @BeforeAll
    static void start() throws IOException {
        service = new CastleService(0, new CastleRepository(), TOKEN);
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @VerifySpec(spec = "openapi.yaml")
    void fitsItsSpec(GeneratedTests tests) {
        tests.header("Authorization", "Bearer " + TOKEN).verify(service.url());
    }
}
