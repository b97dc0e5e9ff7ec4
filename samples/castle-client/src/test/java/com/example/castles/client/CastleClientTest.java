package com.example.castles.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.junit5.ContractMock;
import dev.parley.mock.ApiMock;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CastleClientTest {
    @ContractMock(provider = "castle-service", spec = "../castle-service/src/main/resources/openapi.yaml")
    ApiMock castles;

    CastleClient client;

    @BeforeEach
    void connect() {
        client = new CastleClient(castles.url(), "any-token");
    }

    @Test
    void captionsACastleWithItsYear() throws Exception {
        castles.given("castle exists", Map.of("id", "42"));
        castles.on("getCastle").respond(200, Map.of("name", "Chambord", "yearBuilt", 1519));

        assertThat(client.find("42").map(Castle::caption)).contains("Chambord (1519)");
    }

    @Test
    void findsNothingUnderAnUnknownId() throws Exception {
        castles.on("getCastle").respond(404);

        assertThat(client.find("999")).isEmpty();
    }

    @Test
    void listsTheCastlesOfARegion() throws Exception {
        castles.given("region has castles", Map.of("region", "Loire"));
        castles.on("listCastles").respond(200, List.of(Map.of("name", "Amboise"), Map.of("name", "Blois")));

        assertThat(client.inRegion("Loire")).extracting(Castle::name).containsExactly("Amboise", "Blois");
    }

    @Test
    void learnsTheIdOfANewCastle() throws Exception {
        castles.on("createCastle").respond(201, Map.of("id", "7"));

        assertThat(client.add("Josselin", "Brittany")).isEqualTo("7");
    }

    @Test
    void removesACastle() throws Exception {
        castles.given("castle exists", Map.of("id", "42"));

        assertThat(client.remove("42")).isTrue();
    }
}
