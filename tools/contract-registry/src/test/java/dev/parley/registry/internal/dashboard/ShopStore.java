package dev.parley.registry.internal.dashboard;

import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.result.DraftPreviewRepository;
import dev.parley.internal.fixture.result.ReplayResultRepository;
import dev.parley.internal.store.Store;
import dev.parley.registry.internal.dashboard.TestTeams.Call;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The store of an online shop on a working day: some drafts wait, one version breaks, and one result is missing. */
final class ShopStore {
    static final Call GET_ORDER = new Call("getOrder", "GET", "/orders/{id}", "", 200, """
            {"id": "1042", "status": "shipped", "total": 64.9, "trackingUrl": "https://example.com/t/88H2"}""");
    static final Call PLACE_ORDER = new Call("placeOrder", "POST", "/orders", """
            {"basket": "b-77", "country": "FR"}""", 201, """
            {"id": "1043", "status": "placed"}""");
    static final Call GET_PRODUCT = new Call("getProduct", "GET", "/products/{id}", "", 200, """
            {"name": "Cast iron teapot", "price": 32.45, "inStock": true}""");

    private static final Call CANCEL =
            new Call("cancelOrder", "POST", "/orders/{id}/cancellation", "", 202, "{\"refund\": 64.9}");
    private static final Call PAY =
            new Call("capturePayment", "POST", "/payments", "{\"amount\": 64.9}", 201, "{\"state\": \"captured\"}");
    private static final Call STOCK = new Call("getStock", "GET", "/stock/{id}", "", 200, "{\"available\": 12}");
    private static final Call QUOTE = new Call("quoteDelivery", "GET", "/quotes/{id}", "", 200, "{\"days\": 2}");
    private static final Call BOOK =
            new Call("bookEntry", "POST", "/entries", "{\"amount\": 64.9}", 201, "{\"id\": \"e-9\"}");
    private static final Call CHECK_OUT =
            new Call("checkOut", "POST", "/checkouts", "{\"basket\": \"b-77\"}", 201, "{\"order\": \"1043\"}");

    private static final String MANIFEST = """
            pactoVersion: "1.0"
            service: {name: orders, version: %s, owner: team-orders, image: {ref: "registry.example/shop/orders"}}
            interfaces:
              - {name: api, type: http, port: 8080, visibility: internal, contract: openapi.json}
              - {name: admin, type: http, port: 8081}
            configuration: {schema: settings.json}
            dependencies:
              - {name: inventory, ref: "oci://registry.example/shop/inventory", required: true, compatibility: "^1.0.0"}
              - {name: mailer, ref: "oci://registry.example/shop/mailer", required: false, compatibility: "^1.0.0"}
            policies:
              - {name: has-an-owner, schema: owned.json}
              - {name: runs-three-replicas, schema: replicas.json}
            runtime:
              workload: service
              state: {type: stateful, persistence: {scope: shared, durability: persistent}, dataCriticality: high}
              health: {interface: admin, path: /ready}
            scaling: {min: 2, max: %d}
            """;

    /** The one thing between storefront 5.3.0 and production: orders has passed it already. */
    final StoredFixture tracking;

    private final TestTeams teams;
    private final Store store;
    private final Map<String, List<StoredFixture>> relied = new HashMap<>();

    ShopStore(Store store) {
        this.store = store;
        this.teams = new TestTeams(store);
        relyOnEachOther();
        publishWhatIsLive();
        record(
                "mobile-app",
                "catalog",
                "ProductScreenTest.showsThePrice",
                GET_PRODUCT,
                "product 1042 is on sale",
                "{\"price\": 1}",
                "k3v9x2ma");
        StoredFixture cancel = record(
                "mobile-app",
                "orders",
                "OrderScreenTest.cancels",
                CANCEL,
                "order 1042 is placed",
                "{\"refund\": 1}",
                "k3v9x2ma");
        tracking = record(
                "storefront",
                "orders",
                "OrdersTest.getOrder",
                GET_ORDER,
                "order 1042 has shipped",
                "{\"status\": \"\", \"total\": 1, \"trackingUrl\": \"\"}",
                "m7q2c8rt");
        new DraftPreviewRepository(store)
                .putAll(Map.of(
                        tracking, new DraftPreviewRepository.Preview(true, "2.4.0", ""),
                        cancel,
                                new DraftPreviewRepository.Preview(
                                        false, "2.4.0", "$.refund expected a number, but it is missing")));
        List<StoredFixture> next = new ArrayList<>(relied.get("storefront"));
        next.replaceAll(fixture -> fixture.operation().equals("getOrder") ? tracking : fixture);
        teams.publish("storefront", "5.3.0", "team-storefront", List.of(), next);
        new ReplayResultRepository(store).put("2.4.0", tracking, true);
        breakOrders();
    }

    private void relyOnEachOther() {
        rely("storefront", "orders", GET_ORDER, "order 1042 has shipped", "{\"status\": \"\", \"total\": 1}");
        rely("storefront", "catalog", GET_PRODUCT, "", GET_PRODUCT.response());
        rely("storefront", "checkout", CHECK_OUT, "", CHECK_OUT.response());
        rely("mobile-app", "orders", GET_ORDER, "order 1042 has shipped", "{\"total\": 1}");
        rely("mobile-app", "checkout", CHECK_OUT, "", CHECK_OUT.response());
        rely("checkout", "orders", PLACE_ORDER, "", "{\"id\": \"\"}");
        rely("checkout", "payments", PAY, "", PAY.response());
        rely("checkout", "shipping", QUOTE, "", QUOTE.response());
        rely("orders", "inventory", STOCK, "", STOCK.response());
        rely("catalog", "inventory", STOCK, "", STOCK.response());
        rely("payments", "ledger", BOOK, "", BOOK.response());
    }

    private void publishWhatIsLive() {
        List<Call> orders = List.of(GET_ORDER, PLACE_ORDER, CANCEL);
        release("inventory", "1.8.2", "team-warehouse", List.of(STOCK), true);
        release("ledger", "3.0.1", "team-payments", List.of(BOOK), false);
        release("mailer", "1.2.0", "team-platform", List.of(), true);
        release("payments", "4.11.0", "team-payments", List.of(PAY), true);
        teams.publish("shipping", "0.9.4", "team-warehouse", List.of(QUOTE), List.of());
        List.of("staging", "production").forEach(environment -> teams.deploy("shipping", "0.9.4", environment));
        release("catalog", "7.0.3", "team-storefront", List.of(GET_PRODUCT), true);
        release("orders", "2.3.1", "team-orders", List.of(GET_ORDER, PLACE_ORDER), true);
        release("orders", "2.4.0", "team-orders", orders, true);
        release("checkout", "1.15.0", "team-orders", List.of(CHECK_OUT), true);
        release("storefront", "5.2.0", "team-storefront", List.of(), true);
        release("mobile-app", "12.1.0", "team-mobile", List.of(), true);
    }

    private void breakOrders() {
        List<Call> calls = List.of(
                GET_ORDER.answering(GET_ORDER.response().replace("64.9", "\"64.90\"")),
                PLACE_ORDER.sending("{\"basket\": \"b-77\", \"country\": \"FR\", \"currency\": \"EUR\"}"),
                CANCEL,
                new Call("listOrders", "GET", "/orders", "", 200, "[{\"id\": \"1042\"}]"));
        teams.publish("orders", "3.0.0", "team-orders", calls, relied.get("orders"), manifest("3.0.0", 8));
        fixturesOf("orders")
                .filter(fixture -> fixture.operation().equals("getOrder"))
                .forEach(fixture -> new ReplayResultRepository(store).put("3.0.0", fixture, false));
        teams.deploy("orders", "3.0.0", "staging");
    }

    private void release(String service, String version, String owner, List<Call> calls, boolean passes) {
        teams.publish(
                service,
                version,
                owner,
                calls,
                relied.getOrDefault(service, List.of()),
                service.equals("orders") ? manifest(version, 6) : Map.of());
        new ReplayResultRepository(store)
                .putAll(version, fixturesOf(service).collect(Collectors.toMap(fixture -> fixture, fixture -> passes)));
        List.of("staging", "production").forEach(environment -> teams.deploy(service, version, environment));
    }

    private Stream<StoredFixture> fixturesOf(String provider) {
        return relied.values().stream()
                .flatMap(List::stream)
                .filter(fixture -> fixture.provider().equals(provider));
    }

    private void rely(String consumer, String provider, Call call, String given, String stubbed) {
        String test = Character.toUpperCase(provider.charAt(0)) + provider.substring(1) + "Test." + call.id();
        relied.computeIfAbsent(consumer, first -> new ArrayList<>())
                .add(teams.approve(
                        record(consumer, provider, test, call, given, stubbed, "a1d4h6zp"), "team-" + provider));
    }

    private StoredFixture record(
            String consumer, String provider, String test, Call call, String given, String stubbed, String run) {
        return teams.record(
                new RecordingOrigin(provider, "1", consumer, "com.example.shop." + test, run), call, given, stubbed);
    }

    private static Map<String, String> manifest(String version, int replicas) {
        return Map.of(
                "pacto.yaml", MANIFEST.formatted(version, replicas),
                "owned.json", "{\"properties\": {\"service\": {\"required\": [\"owner\"]}}}",
                "replicas.json", "{\"properties\": {\"scaling\": {\"properties\": {\"min\": {\"minimum\": 3}}}}}",
                "settings.json", """
                {"type": "object", "required": ["DATABASE_URL"], "properties": {
                  "DATABASE_URL": {"type": "string", "description": "Where orders are kept."},
                  "HOLD_MINUTES": {"type": "integer", "default": 15, "description": "How long stock is held for an unpaid order."}}}""");
    }
}
