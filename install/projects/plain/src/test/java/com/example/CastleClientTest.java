package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.junit5.ContractMock;
import dev.parley.mock.ApiMock;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CastleClientTest {
  @ContractMock(provider = "castle-service", spec = "castle-service.yaml")
  ApiMock castles;

  @Test void showsTheName() {
    castles.given("castle exists", Map.of("id", "42"));
    castles.on("getCastle").respond(200, Map.of("name", "Chambord"));
    assertThat(new CastleClient(castles.url()).get("42").name()).isEqualTo("Chambord");
  }
}
