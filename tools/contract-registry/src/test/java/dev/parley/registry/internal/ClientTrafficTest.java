package dev.parley.registry.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.InputLimits;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.store.Store;
import dev.parley.registry.internal.api.ValidatingApiClient;
import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the store's whole suite through the client, by way of a relay that has each exchange checked against the OpenAPI
 * file.
 */
class ClientTrafficTest extends StoreContract {
    private final List<AssertionError> misfits = new CopyOnWriteArrayList<>();
    private final AtomicInteger exchanges = new AtomicInteger();
    private TestRegistry server;
    private Javalin relay;

    @BeforeEach
    void start(@TempDir Path data) {
        server = new TestRegistry(DatabaseEngine.SQLITE, data);
        relay = Javalin.create(config -> {
                    config.http.maxRequestSize = InputLimits.BODY_BYTES;
                    Stream.of(HandlerType.GET, HandlerType.POST)
                            .forEach(method -> config.routes.addHttpHandler(method, "/*", this::pass));
                })
                .start("127.0.0.1", 0);
    }

    @AfterEach
    void allTrafficFitsTheFile() {
        relay.stop();
        server.close();
        assertThat(misfits).isEmpty();
        assertThat(exchanges).hasPositiveValue();
    }

    @Override
    protected Store store() {
        return StoreFactory.open(server.settings(server.adminToken)
                .overriddenBy(key ->
                        Optional.of("http://127.0.0.1:" + relay.port()).filter(url -> key.equals("parley.store"))));
    }

    private void pass(Context context) {
        Headers headers = Headers.of();
        for (String name : List.of("Authorization", "Accept", "Content-Type")) {
            headers = context.header(name) == null ? headers : headers.with(name, context.header(name));
        }
        String target =
                context.req().getRequestURI() + (context.queryString() == null ? "" : "?" + context.queryString());
        Request request = Request.of(context.method().name(), target, headers, context.bodyAsBytes());
        try {
            assertThat(ValidatingApiClient.VALIDATOR.validate(request).violations())
                    .as(request.toString())
                    .isEmpty();
            Response response = ValidatingApiClient.checked(server.url(), request);
            exchanges.incrementAndGet();
            context.status(response.status())
                    .contentType(response.headers().first("Content-Type").orElseThrow())
                    .result(response.body());
        } catch (AssertionError misfit) {
            misfits.add(misfit);
            context.status(400);
        }
    }
}
