package com.example;

import static com.example.CastleService.chambord;
import static com.example.CastleService.freshToken;
import static com.example.CastleService.repository;
import static com.example.CastleService.service;

import dev.parley.provider.*;
import java.util.Map;

class CastleServiceContractTest {
  @State("castle exists")
  Map<String, ?> castleExists(ProviderState state) {
    return Map.of("id", repository.save(chambord).id());
  }

  @VerifyContracts(provider = "castle-service", spec = "openapi.yaml")
  void honours(Replay replay) {
    replay.header("Authorization", freshToken()).verify(service.url());
  }
}
