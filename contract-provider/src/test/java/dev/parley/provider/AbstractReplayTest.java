package dev.parley.provider;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A store, and a provider that returns a valid castle unless a test changes that. */
abstract class AbstractReplayTest {
    final RawServer server = new RawServer();
    TestContractStore contracts;

    @BeforeEach
    void open(@TempDir Path folder) {
        contracts = new TestContractStore(folder);
        server.responds(request -> RawServer.json(200, TestContractStore.CASTLE));
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    /** The result of the one fixture. */
    ReplayResult replay(ProviderVerifier.Builder verifier) {
        List<ReplayResult> results = verifier.build().run(server.url()).results();
        assertThat(results).hasSize(1);
        return results.get(0);
    }

    /** The message of the one fixture, which must fail. */
    String failure(ProviderVerifier.Builder verifier) {
        ReplayResult result = replay(verifier);
        assertThat(result.passed()).isFalse();
        return result.message();
    }
}
