package dev.parley.bench.speed;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import java.io.IOException;

/** WireMock with one static stub. Given a port, it keeps serving. Otherwise it responds once, with defaults. */
public final class StaticWireMock {
    private StaticWireMock() {}

    public static void main(String[] arguments) throws IOException {
        WireMockConfiguration options = WireMockConfiguration.options().bindAddress("127.0.0.1");
        boolean serves = arguments.length > 0;
        // Under load, its request journal would keep growing and slow it down.
        WireMockServer server = new WireMockServer(
                serves ? options.port(Integer.parseInt(arguments[0])).disableRequestJournal() : options.dynamicPort());
        server.start();
        server.stubFor(WireMock.any(WireMock.anyUrl()).willReturn(WireMock.okJson(BenchHttpClient.SHIP)));
        if (!serves) {
            BenchHttpClient.get("http://127.0.0.1:" + server.port() + "/ships/42", "email");
            System.out.println(OutputMarkers.RESPONDED);
            server.stop();
        }
    }
}
