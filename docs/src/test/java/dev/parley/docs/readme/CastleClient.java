package dev.parley.docs.readme;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;

record CastleClient(String url) {
    record Castle(String name) {}

    Castle get(String id) throws IOException {
        return new ObjectMapper()
                .readValue(URI.create(url + "/castles/" + id).toURL().openStream(), Castle.class);
    }
}
