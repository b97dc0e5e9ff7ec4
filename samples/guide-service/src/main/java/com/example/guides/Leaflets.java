package com.example.guides;

import static java.util.Objects.requireNonNull;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import org.springframework.web.client.HttpClientErrorException;
import org.springframework.web.client.RestClient;

/** Writes a guide's leaflet, with the name that the castle service has for the castle. */
@Component
final class Leaflets {
    record Castle(String name) {}

    private final RestClient castles;

    Leaflets(@Value("${castles.url}") String url, @Value("${castles.token}") String token) {
        castles = RestClient.builder()
                .baseUrl(url)
                .defaultHeader("Authorization", "Bearer " + token)
                .build();
    }

    String of(Guide guide) {
        return "Visit " + castleName(guide.castleId()) + " with " + guide.name();
    }

    private String castleName(String id) {
        try {
            return requireNonNull(
                            castles.get().uri("/castles/{id}", id).retrieve().body(Castle.class))
                    .name();
        } catch (HttpClientErrorException.NotFound e) {
            return "a castle";
        }
    }
}
