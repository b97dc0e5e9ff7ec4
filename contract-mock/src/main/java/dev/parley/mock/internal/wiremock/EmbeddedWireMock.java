package dev.parley.mock.internal.wiremock;

import static java.util.Objects.requireNonNull;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.core.Options;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.direct.DirectCallHttpServer;
import com.github.tomakehurst.wiremock.http.AdminRequestHandler;
import com.github.tomakehurst.wiremock.http.ChunkedDribbleDelay;
import com.github.tomakehurst.wiremock.http.HttpHeader;
import com.github.tomakehurst.wiremock.http.HttpResponder;
import com.github.tomakehurst.wiremock.http.HttpServer;
import com.github.tomakehurst.wiremock.http.StubRequestHandler;
import com.github.tomakehurst.wiremock.junit.Stubbing;
import com.github.tomakehurst.wiremock.matching.RequestPatternBuilder;
import com.github.tomakehurst.wiremock.standalone.MappingsSource;
import com.github.tomakehurst.wiremock.stubbing.ServeEvent;
import com.github.tomakehurst.wiremock.stubbing.StubMapping;
import com.github.tomakehurst.wiremock.stubbing.StubMappings;
import dev.parley.ParleyException;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.mock.internal.server.ResponseDelivery;
import dev.parley.mock.internal.server.ResponseDeliveryMode;
import dev.parley.mock.internal.server.ResponseDeliveryMode.Completion;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One test's WireMock application. It has no socket, and no request is ever passed to its admin API. */
public final class EmbeddedWireMock {
    private final WireMockServer app;
    private final WireMockRequestJournal journal = new WireMockRequestJournal();
    private @Nullable StubRequestHandler handler;

    EmbeddedWireMock() {
        WireMockConfiguration options = new WireMockConfiguration();
        app = new WireMockServer(options.withStores(journal.asStores(options.filesRoot()))
                .httpServerFactory(this::createServer)
                .mappingSource(new NoMappings())
                .disableOptimizeXmlFactoriesLoading(true)
                .stubRequestLoggingDisabled(true));
    }

    /**
     * Returns WireMock's DSL, which always delegates to the current test's application, so a test class may keep it in
     * a static field.
     *
     * @param withJournal the same application, after all of the test's requests have been added to its journal
     */
    public static Stubbing stubbing(Supplier<EmbeddedWireMock> current, Supplier<EmbeddedWireMock> withJournal) {
        InvocationHandler delegate = (proxy, method, arguments) -> {
            rejectMultipart(arguments);
            String name = method.getName();
            boolean readsJournal = !name.contains("Stub") && name.matches("verify|find.*|getAllServeEvents");
            try {
                return method.invoke((readsJournal ? withJournal : current).get().app, arguments);
            } catch (InvocationTargetException e) {
                throw requireNonNull(e.getCause());
            }
        };
        return (Stubbing)
                Proxy.newProxyInstance(Stubbing.class.getClassLoader(), new Class<?>[] {Stubbing.class}, delegate);
    }

    /** Requests have no multipart parts here, so a check for a count of 0 would always pass. */
    private static void rejectMultipart(Object @Nullable [] arguments) {
        for (Object argument : Objects.requireNonNullElse(arguments, new Object[0])) {
            if (argument instanceof RequestPatternBuilder pattern
                    && !Objects.requireNonNullElse(pattern.build().getMultipartPatterns(), List.of())
                            .isEmpty()) {
                throw new ParleyException(
                        "wireMock() cannot match the parts of a request. Use withRequestBody(containing(...)), or the mock's exchanges().");
            }
        }
    }

    public WireMockRequestJournal journal() {
        return journal;
    }

    /** Returns a copy with the same stubs, no requests, and each scenario in its initial state. */
    EmbeddedWireMock copy() {
        EmbeddedWireMock copy = new EmbeddedWireMock();
        app.getStubMappings().stream()
                .sorted(Comparator.comparingLong(StubMapping::getInsertionIndex))
                .forEach(copy.app::addStubMapping);
        return copy;
    }

    /** Whether a stub matches this request, in any state of its scenario. */
    boolean hasStubFor(Request request) {
        WireMockRequestAdapter adapted = new WireMockRequestAdapter(request);
        return app.getStubMappings().stream()
                .anyMatch(stub -> stub.getRequest().match(adapted).isExactMatch());
    }

    /** Empty if no stub matches. */
    Optional<ResponseDelivery> respond(Request request) {
        List<ResponseDelivery> deliveries = new ArrayList<>();
        HttpResponder collector = (adapted, response, attributes) -> {
            if (attributes.get(ServeEvent.ORIGINAL_SERVE_EVENT_KEY) instanceof ServeEvent event) {
                journal.saveServeEvent(request, event);
            }
            if (response.wasConfigured()) {
                deliveries.add(toDelivery(response));
            }
        };
        requireNonNull(handler).handle(new WireMockRequestAdapter(request), collector, null);
        return deliveries.stream().findFirst();
    }

    private HttpServer createServer(Options options, AdminRequestHandler admin, StubRequestHandler stubs) {
        handler = stubs;
        return new DirectCallHttpServer(options, admin, stubs);
    }

    private static ResponseDelivery toDelivery(com.github.tomakehurst.wiremock.http.Response stubbed) {
        Headers headers = Headers.of();
        for (HttpHeader header : stubbed.getHeaders().all()) {
            for (String value : header.values()) {
                headers = headers.plus(header.key(), value);
            }
        }
        ChunkedDribbleDelay dribble = stubbed.getChunkedDribbleDelay();
        Duration drip = Duration.ofMillis(dribble == null ? 0 : dribble.getTotalDuration());
        Completion completion = stubbed.getFault() == null ? Completion.WHOLE : Completion.DROPPED;
        return new ResponseDelivery(
                Response.of(stubbed.getStatus(), headers, Objects.requireNonNullElse(stubbed.getBody(), new byte[0])),
                new ResponseDeliveryMode(Duration.ofMillis(stubbed.getInitialDelay()), drip, completion));
    }

    /** Prevents WireMock from reading, writing or deleting the project's {@code src/test/resources/mappings}. */
    private static final class NoMappings implements MappingsSource {
        @Override
        public void loadMappingsInto(StubMappings mappings) {}

        @Override
        public void save(List<StubMapping> mappings) {}

        @Override
        public void save(StubMapping mapping) {}

        @Override
        @SuppressWarnings("removal") // WireMock 3 still requires this method.
        public void remove(StubMapping mapping) {}

        @Override
        public void removeAll() {}
    }
}
