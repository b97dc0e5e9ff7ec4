package dev.parley.bench.pact;

import au.com.dius.pact.consumer.MockServer;
import au.com.dius.pact.consumer.dsl.PactDslWithProvider;
import au.com.dius.pact.consumer.junit5.PactConsumerTestExt;
import au.com.dius.pact.consumer.junit5.PactTestFor;
import au.com.dius.pact.core.model.V4Pact;
import au.com.dius.pact.core.model.annotations.Pact;
import dev.parley.bench.speed.BenchHttpClient;
import java.io.IOException;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.extension.ExtendWith;

/** A consumer's tests, each with one interaction and one call. */
@ExtendWith(PactConsumerTestExt.class)
public final class PactConsumerTests {
    @Pact(provider = "harbour", consumer = "bench")
    public V4Pact ship(PactDslWithProvider pact) {
        return pact.uponReceiving("a ship")
                .path("/ships/42")
                .method("GET")
                .willRespondWith()
                .status(200)
                .body(BenchHttpClient.SHIP, "application/json")
                .toPact(V4Pact.class);
    }

    @RepeatedTest(100)
    @PactTestFor(providerName = "harbour", pactMethod = "ship")
    void getsAShip(MockServer harbour) throws IOException {
        BenchHttpClient.get(harbour.getUrl() + "/ships/42", "Marta");
    }
}
