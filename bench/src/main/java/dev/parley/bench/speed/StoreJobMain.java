package dev.parley.bench.speed;

import static java.util.Objects.requireNonNull;

import dev.parley.fixture.Fixtures;
import dev.parley.provider.ProviderVerifier;
import java.io.IOException;
import okhttp3.OkHttpClient;

/** Does one job on a store in a new JVM, and prints its milliseconds: {@code list|replay|bare COUNT URL}. */
public final class StoreJobMain {
    private StoreJobMain() {}

    public static void main(String[] arguments) throws IOException {
        int count = Integer.parseInt(arguments[1]);
        long start = System.nanoTime();
        int done = switch (arguments[0]) {
            case "list" -> Fixtures.open().list().size();
            case "replay" ->
                ProviderVerifier.builder("harbour")
                        .spec(BenchHarness.SMALL_SPEC)
                        .build()
                        .verify(arguments[2])
                        .passed();
            default -> bareCalls(count, arguments[2]);
        };
        if (done != count) {
            throw new IllegalStateException("Did " + done + " of " + count);
        }
        System.out.println(OutputMarkers.RESULT + (System.nanoTime() - start) / 1e6);
        System.exit(0);
    }

    private static int bareCalls(int count, String url) throws IOException {
        OkHttpClient client = new OkHttpClient();
        int done = 0;
        for (int id = 1; id <= count; id++) {
            try (okhttp3.Response response = client.newCall(new okhttp3.Request.Builder()
                            .url(url + "/ships/" + id)
                            .build())
                    .execute()) {
                done += response.code() == 200
                                && requireNonNull(response.body()).bytes().length > 0
                        ? 1
                        : 0;
            }
        }
        return done;
    }
}
