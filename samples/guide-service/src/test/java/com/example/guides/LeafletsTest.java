package com.example.guides;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.junit5.ContractMock;
import dev.parley.mock.ApiMock;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest
class LeafletsTest {
    @ContractMock(provider = "castle-service", spec = "castle-service.yaml", urlProperty = "castles.url")
    ApiMock castles;

    @Autowired
    Leaflets leaflets;

    @Test
    void namesTheCastle() {
        castles.given("castle exists", Map.of("id", "42"));
        castles.on("getCastle").respond(200, Map.of("name", "Chambord"));

        assertThat(leaflets.of(new Guide(1, "Ada", "42"))).isEqualTo("Visit Chambord with Ada");
    }

    @Test
    void doesWithoutACastleThatIsGone() {
        castles.on("getCastle").respond(404);

        assertThat(leaflets.of(new Guide(1, "Ada", "999"))).isEqualTo("Visit a castle with Ada");
    }
}
