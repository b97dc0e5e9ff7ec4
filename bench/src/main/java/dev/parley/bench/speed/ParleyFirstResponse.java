package dev.parley.bench.speed;

import dev.parley.mock.ApiMock;
import java.io.IOException;

/** Starts a mock and gets a generated response. */
public final class ParleyFirstResponse {
    private ParleyFirstResponse() {}

    public static void main(String[] arguments) throws IOException {
        try (ApiMock harbour =
                ApiMock.builder("harbour").spec(BenchHarness.SMALL_SPEC).start()) {
            BenchHttpClient.get(harbour.url() + "/ships/42", "email");
            System.out.println(OutputMarkers.RESPONDED);
        }
    }
}
