package dev.parley.cli.internal.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.parley.cli.internal.CliProject;
import dev.parley.cli.internal.CliProject.Run;
import dev.parley.cli.internal.Main;
import dev.parley.cli.internal.common.CommandConsole;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Text;
import dev.parley.mock.ApiMock;
import dev.parley.mock.MockBuilder;
import dev.parley.registry.internal.RegistryServer;
import dev.parley.registry.internal.access.AccessKeyRepository;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import dev.parley.registry.internal.config.RegistryOptions;
import dev.parley.registry.internal.database.RegistryDatabase;
import dev.parley.spec.Spec;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A registry behind a relay that records each request and can be taken down, with shortcuts for using it. */
final class RelayedRegistry implements AutoCloseable {
    private static final Spec SPEC = Spec.parse(CliProject.SPEC);

    static {
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    /** The method and target of each request, or "WRITE" for one that writes something. */
    final List<String> requests = new CopyOnWriteArrayList<>();

    final String url;
    final String admin;
    final Path cache;
    volatile boolean isDown;

    /** Whether the route for inventories is missing, as in release 0.1. */
    volatile boolean isFirstRelease;

    /** Runs before a request is passed on. */
    volatile Consumer<String> before = request -> {};

    /** Unique, because the build folder remembers runs by URL, and ports are reused. */
    private final String base = "/" + UUID.randomUUID();

    private final RegistryDatabase database;
    private final RegistryServer registry;
    private final HttpServer proxy;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    RelayedRegistry(Path folder) throws IOException {
        cache = folder.resolve("cache");
        database = RegistryDatabase.openSqlite(folder.resolve("data"), Clock.systemUTC());
        registry = new RegistryServer(database, RegistryOptions.LOCAL, ProjectContext.ofProcess());
        admin = key("admin", AccessScope.ADMIN);
        proxy = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        proxy.setExecutor(threads);
        proxy.createContext(base, this::forward);
        proxy.start();
        url = "http://127.0.0.1:" + proxy.getAddress().getPort() + base;
    }

    String key(String owner, AccessScope scope, String... services) {
        return new AccessKeyRepository(database)
                .issue(owner, Set.of(scope), Set.of(services), AuthenticatedCaller.trusted("test"))
                .token();
    }

    /** The store as this JVM's commands see it. */
    Store store() {
        return StoreFactory.open(settings(url));
    }

    /** The store as another machine sees it: without the relay, and unknown to this JVM's copies. */
    Store elsewhere() {
        return StoreFactory.open(settings(registry.url()));
    }

    List<StoredFixture> fixtures() {
        return new FixtureRepository(elsewhere()).all(null);
    }

    List<String> paths() {
        return fixtures().stream()
                .map(fixture -> fixture.request().path() + " " + EnumNames.of(fixture.status()))
                .toList();
    }

    MockBuilder mock(String token) {
        return mockWithoutSpec(token).spec(SPEC);
    }

    MockBuilder mockWithoutSpec(String token) {
        return ApiMock.builder("castles")
                .consumer("web")
                .setting("parley.store", url)
                .setting("parley.token", token)
                .setting("parley.cache", cache.toString())
                .setting("parley.branch", "main");
    }

    /** Runs a passing test that gets one castle, and returns the response. */
    static JsonNode runTest(MockBuilder builder, String test, String id) {
        try (ApiMock mock = builder.start()) {
            Response response = mock.answer(Request.of("GET", "/castles/" + id));
            mock.finish(test);
            return Json.parse(response.body());
        }
    }

    Run runAs(String token, String line, String... more) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] arguments = Stream.of(
                        Text.split(line, " "),
                        List.of(more),
                        List.of("--store", url, "-Dparley.token=" + token, "-Dparley.cache=" + cache))
                .flatMap(List::stream)
                .toArray(String[]::new);
        int status = Main.run(
                // The mocks' project, so that a command first sends what they recorded, as the end of their JVM would.
                new CommandConsole(
                        InputStream.nullInputStream(),
                        new PrintWriter(out),
                        new PrintWriter(err),
                        ProjectContext.ofProcess()),
                arguments);
        return new Run(status, out.toString(), err.toString());
    }

    Run run(String line, String... more) {
        return runAs(admin, line, more);
    }

    Run runOk(String line, String... more) {
        Run run = run(line, more);
        assertThat(run.status()).as("%s: %s", line, run).isZero();
        return run;
    }

    /** The requests that some work makes. */
    List<String> during(Runnable work) {
        requests.clear();
        work.run();
        return List.copyOf(requests);
    }

    @Override
    public void close() {
        proxy.stop(0);
        threads.shutdownNow();
        registry.close();
        database.close();
    }

    private ProjectContext settings(String store) {
        Map<String, String> values =
                Map.of("parley.store", store, "parley.token", admin, "parley.cache", cache.toString());
        return ProjectContext.ofProcess().overriddenBy(key -> Optional.ofNullable(values.get(key)));
    }

    private void forward(HttpExchange exchange) throws IOException {
        try (exchange) {
            String target = exchange.getRequestURI().toString().substring(base.length());
            byte[] body = exchange.getRequestBody().readAllBytes();
            String request = body.length > 0 && !Json.parse(body).path("writes").isEmpty()
                    ? "WRITE"
                    : exchange.getRequestMethod() + " " + target;
            requests.add(request);
            before.accept(request);
            if (isDown) {
                exchange.sendResponseHeaders(503, -1);
                return;
            }
            HttpURLConnection onward = (HttpURLConnection) URI.create(registry.url()
                            + (isFirstRelease ? target.replaceFirst("^/api/documents/[^/]+$", "/api/none") : target))
                    .toURL()
                    .openConnection();
            onward.setRequestProperty(
                    "Authorization", exchange.getRequestHeaders().getFirst("Authorization"));
            if (body.length > 0) {
                onward.setDoOutput(true);
                onward.setRequestProperty("Content-Type", "application/json");
                onward.getOutputStream().write(body);
            }
            int status = onward.getResponseCode();
            try (InputStream in = status >= 400 ? onward.getErrorStream() : onward.getInputStream()) {
                byte[] answer = in.readAllBytes();
                exchange.sendResponseHeaders(status, answer.length);
                exchange.getResponseBody().write(answer);
            }
        }
    }
}
