package dev.parley.bench.speed;

import dev.parley.junit5.ContractMock;
import dev.parley.mock.ApiMock;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;

/** A consumer's tests, each with a stub and one call of its own. */
final class ParleyConsumerTests {
    @RepeatedTest(100)
    void getsAShip(
            RepetitionInfo repetition,
            @ContractMock(provider = "harbour", spec = BenchHarness.SMALL_SPEC) ApiMock harbour)
            throws IOException {
        harbour.on("getShip").respond(200, Map.of("name", "Marta"));
        BenchHttpClient.get(harbour.url() + "/ships/" + repetition.getCurrentRepetition(), "Marta");
    }
}
