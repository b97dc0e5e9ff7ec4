package dev.parley.mock.internal.wiremock;

import static java.util.Objects.requireNonNull;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.core.Options;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.direct.DirectCallHttpServer;
import com.github.tomakehurst.wiremock.http.AdminRequestHandler;
import com.github.tomakehurst.wiremock.http.ChunkedDribbleDelay;
import com.github.tomakehurst.wiremock.http.HttpHeader;
import com.github.tomakehurst.wiremock.http.HttpServer;
import com.github.tomakehurst.wiremock.http.StubRequestHandler;
import com.github.tomakehurst.wiremock.junit.Stubbing;
import com.github.tomakehurst.wiremock.matching.RequestPatternBuilder;
import com.github.tomakehurst.wiremock.stubbing.ServeEvent;
import com.github.tomakehurst.wiremock.stubbing.StubMapping;
import dev.parley.ParleyException;
import dev.parley.http.Headers;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.mock.internal.server.ResponseDelivery;
import dev.parley.mock.internal.server.ResponseDeliveryMode;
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

    public EmbeddedWireMock() {
        WireMockConfiguration options = new WireMockConfiguration();
        app = new WireMockServer(options.withStores(journal.asStores(options.filesRoot()))
                .httpServerFactory(this::createServer)
                .mappingSource(new EmptyWireMockMappings())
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
        return (Stubbing) Proxy.newProxyInstance(
                Stubbing.class.getClassLoader(), new Class<?>[] {Stubbing.class}, (proxy, method, arguments) -> {
                    try {
                        rejectMultipart(arguments);
                        boolean readsJournal = !method.getName().contains("Stub")
                                && method.getName().matches("verify|find.*|getAllServeEvents");
                        return method.invoke((readsJournal ? withJournal : current).get().app, arguments);
                    } catch (InvocationTargetException e) {
                        throw requireNonNull(e.getCause());
                    }
                });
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
    public EmbeddedWireMock copy() {
        EmbeddedWireMock copy = new EmbeddedWireMock();
        app.getStubMappings().stream()
                .sorted(Comparator.comparingLong(StubMapping::getInsertionIndex))
                .forEach(copy.app::addStubMapping);
        return copy;
    }

    /** Whether a stub matches this request, in any state of its scenario. */
    public boolean hasStubFor(Request request) {
        WireMockRequestAdapter wireMockRequest = new WireMockRequestAdapter(request);
        return app.getStubMappings().stream()
                .anyMatch(stub -> stub.getRequest().match(wireMockRequest).isExactMatch());
    }

    /** Empty if no stub matches. */
    public Optional<ResponseDelivery> respond(Request request) {
        List<ResponseDelivery> deliveries = new ArrayList<>();
        requireNonNull(handler)
                .handle(
                        new WireMockRequestAdapter(request),
                        (wireMockRequest, response, attributes) -> {
                            if (attributes.get(ServeEvent.ORIGINAL_SERVE_EVENT_KEY) instanceof ServeEvent event) {
                                journal.saveServeEvent(request, event);
                            }
                            if (response.wasConfigured()) {
                                deliveries.add(toDelivery(response));
                            }
                        },
                        null);
        return deliveries.stream().findFirst();
    }

    private HttpServer createServer(Options options, AdminRequestHandler admin, StubRequestHandler stubs) {
        handler = stubs;
        return new DirectCallHttpServer(options, admin, stubs);
    }

    private static ResponseDelivery toDelivery(com.github.tomakehurst.wiremock.http.Response stubResponse) {
        Headers headers = Headers.of();
        for (HttpHeader header : stubResponse.getHeaders().all()) {
            for (String value : header.values()) {
                headers = headers.plus(header.key(), value);
            }
        }
        ChunkedDribbleDelay dribble = stubResponse.getChunkedDribbleDelay();
        return new ResponseDelivery(
                Response.of(
                        stubResponse.getStatus(),
                        headers,
                        Objects.requireNonNullElse(stubResponse.getBody(), new byte[0])),
                new ResponseDeliveryMode(
                        Duration.ofMillis(stubResponse.getInitialDelay()),
                        Duration.ofMillis(dribble == null ? 0 : dribble.getTotalDuration()),
                        stubResponse.getFault() == null
                                ? ResponseDeliveryMode.Completion.WHOLE
                                : ResponseDeliveryMode.Completion.DROPPED));
    }
}
