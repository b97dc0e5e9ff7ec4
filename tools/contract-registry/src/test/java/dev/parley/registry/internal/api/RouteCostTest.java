package dev.parley.registry.internal.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Request;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentPage;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.registry.internal.DatabaseEngine;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import dev.parley.registry.internal.changes.StoreChangeProcessor;
import dev.parley.registry.internal.http.HttpRoute;
import dev.parley.registry.internal.http.RouteDispatcher;
import io.javalin.Javalin;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Counts the documents that each route reads. Other services, and a service's own past, must add none. */
class RouteCostTest {
    @TempDir
    Path folder;

    @Test
    void noRouteReadsMoreInAStoreOfTwiceTheSize() {
        assertThat(documentsRead(16)).isEqualTo(documentsRead(8)).containsEntry("GET /api/fixtures/{id}", 1);
    }

    private Map<String, Integer> documentsRead(int size) {
        try (CastleRegistry castles = new CastleRegistry(DatabaseEngine.SQLITE, folder.resolve("of-" + size))) {
            grow(castles, size);
            ValidRequests good = new ValidRequests(castles);
            AtomicInteger read = new AtomicInteger();
            AuthenticatedCaller admin = AuthenticatedCaller.trusted("admin");
            Store store = counting(
                    new StoreChangeProcessor(castles.server.database, List.of())
                            .storeFor(admin, "http://counted-" + size),
                    read);
            List<HttpRoute> routes = new RestApiRoutes(context -> admin).routes();
            Javalin server = Javalin.create(new RouteDispatcher(
                            routes,
                            (caller, context) -> ProjectContext.ofProcess().withStore(store),
                            Throwable::printStackTrace)::addTo)
                    .start("127.0.0.1", 0);
            try {
                Map<String, Integer> costs = new TreeMap<>();
                for (HttpRoute route : routes) {
                    assertThat(ValidatingApiClient.send("http://127.0.0.1:" + server.port(), good.of(route))
                                    .status())
                            .as(route.path())
                            .isBetween(200, 201);
                    costs.put(ValidRequests.nameOf(route), read.getAndSet(0));
                }
                return costs;
            } finally {
                server.stop();
            }
        }
    }

    private static void grow(CastleRegistry castles, int size) {
        for (int n = 0; n < size; n++) {
            String provider = "other-" + n;
            castles.expect(201, CastleRegistry.publication(provider, "1.4.0", CastleRegistry.SPEC, ""));
            castles.deploy("deployed", provider, "1.4.0");
            JsonNode fixture =
                    castles.expect(201, forProvider(provider, CastleRegistry.exchange(1, "user-" + n, "first")));
            castles.expect(200, CastleRegistry.decision("approved", fixture));
            castles.expect(200, forProvider(provider, CastleRegistry.result("1.4.0", fixture, true)));
            castles.expect(201, "PUT", "/api/services/user-" + n + "/versions/1", "{}");
            castles.expect(201, "PUT", "/api/environments/review-" + n, "");
            castles.expect(201, CastleRegistry.publication("castle-service", "old-" + n, CastleRegistry.SPEC, ""));
            castles.deploy("deployed", "castle-service", "old-" + n);
        }
        castles.deploy("deployed", "castle-service", "1.4.0");
    }

    private static Request forProvider(String provider, Request request) {
        return request.withBody("application/json", request.bodyText().replace("castle-service", provider));
    }

    /** Environments are few, and a deployment reads their names to catch a mistyped one. */
    private static Store counting(Store store, AtomicInteger read) {
        return (Store) Proxy.newProxyInstance(
                Store.class.getClassLoader(), new Class<?>[] {Store.class}, (proxy, method, arguments) -> {
                    Object result = method.invoke(store, arguments);
                    read.addAndGet(
                            switch (method.getName()) {
                                case "read" -> 1;
                                case "find" ->
                                    ((DocumentSelector) arguments[0]).kind().equals(DocumentKind.ENVIRONMENTS)
                                            ? 0
                                            : ((List<?>) result).size();
                                case "page" -> ((DocumentPage) result).items().size();
                                default -> 0;
                            });
                    return result;
                });
    }
}
