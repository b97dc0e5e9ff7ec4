package dev.parley.registry.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentPage;
import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.store.StoredKindsAndProtocols;
import dev.parley.tasks.internal.publish.VersionPublisher;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What every back end must do. A back end's test extends this class. */
abstract class StoreContract {
    private static final DocumentKind THINGS = DocumentKind.named("things");
    private static final DocumentKey KEY = new DocumentKey("castles", THINGS, "getCastle", "abc1");

    /** The same store on each call within a test, and an empty one for each test. */
    protected abstract Store store();

    protected final void put(DocumentKey key, JsonNode document) {
        store().change(changes -> {
            changes.put(key, document);
            return key;
        });
    }

    protected static ObjectNode numbered(int number) {
        return StoredDocument.newDocument().put("n", number);
    }

    private List<Integer> numbers(DocumentSelector selection) {
        return store().find(selection).stream()
                .map(found -> found.value().path("n").asInt())
                .toList();
    }

    @Test
    void anEmptyStoreHasNothing() {
        assertThat(store().read(KEY)).isEmpty();
        assertThat(store().find(DocumentSelector.of(null, THINGS))).isEmpty();
    }

    @Test
    void aDocumentComesBackWithItsKeyOrderNumbersAndText() {
        String json = "{\"formatVersion\":1,\"z\":1.10,\"a\":[12345678901234567890,null],\"t\":\"é\\n\\u0000😀\"}";
        put(KEY, Json.parse(json));
        StoredDocument read = store().read(KEY).orElseThrow();
        assertThat(Json.compact(read.value())).isEqualTo(json);
        assertThat(read.location()).isEqualTo(store().locate(KEY));
    }

    @Test
    void aDocumentIsReplacedAndRemoved() {
        put(KEY, numbered(1));
        put(KEY, numbered(2));
        assertThat(numbers(DocumentSelector.of(null, THINGS))).containsExactly(2);
        store().change(changes -> {
            changes.remove(KEY);
            changes.remove(new DocumentKey("never", THINGS, "was", "there"));
            return KEY;
        });
        assertThat(store().read(KEY)).isEmpty();
    }

    @Test
    void aSelectionNarrowsByEachPart() {
        put(KEY, numbered(1));
        put(new DocumentKey("castles", THINGS, "getCastle", "def2"), numbered(2));
        put(new DocumentKey("castles", THINGS, "listCastles", "abc3"), numbered(3));
        put(new DocumentKey("moats", THINGS, "getCastle", "abc4"), numbered(4));
        put(new DocumentKey("castles", DocumentKind.named("others"), "getCastle", "abc5"), numbered(5));
        assertThat(numbers(DocumentSelector.of(null, THINGS))).containsExactlyInAnyOrder(1, 2, 3, 4);
        assertThat(numbers(DocumentSelector.of("castles", THINGS))).containsExactlyInAnyOrder(1, 2, 3);
        assertThat(numbers(new DocumentSelector(null, THINGS, null, "abc"))).containsExactlyInAnyOrder(1, 3, 4);
        assertThat(numbers(new DocumentSelector("castles", THINGS, "getCastle", "ab")))
                .containsExactly(1);
    }

    @Test
    void aSelectionNarrowsByStatusAndConsumer() {
        put(KEY, numbered(1).put("status", "draft").put("consumer", "web app"));
        put(
                new DocumentKey("moats", THINGS, "getMoat", "b"),
                numbered(2).put("status", "draft").put("consumer", "kiosk"));
        put(
                new DocumentKey("moats", THINGS, "getMoat", "c"),
                numbered(3).put("status", "approved").put("consumer", "web app"));
        put(new DocumentKey("moats", THINGS, "getMoat", "d"), numbered(4).putNull("consumer"));
        assertThat(numbers(DocumentSelector.of(null, THINGS).withStatus("draft")))
                .containsExactlyInAnyOrder(1, 2);
        assertThat(numbers(DocumentSelector.of(null, THINGS).withConsumer("web app")))
                .containsExactlyInAnyOrder(1, 3);
        assertThat(numbers(DocumentSelector.of("moats", THINGS)
                        .withConsumer("web app")
                        .withStatus("draft")))
                .isEmpty();
    }

    @Test
    void aPrefixIsTextAndNoPattern() {
        put(KEY, numbered(1));
        for (String start : List.of("%", "a_c", "*", "' OR 1=1 --", "\0", "é")) {
            assertThat(numbers(new DocumentSelector(null, THINGS, null, start))).isEmpty();
        }
    }

    @Test
    void pagesHoldEachDocumentOnceInTheSameOrderEverywhere() {
        List<String> services = List.of("B", "a", "a-b", "a.b", "a_b", "ab", "b");
        services.forEach(service -> put(
                new DocumentKey(service, THINGS, "all", "one"),
                StoredDocument.newDocument().put("n", service)));
        List<String> rising = List.of("B", "a-b", "a.b", "a", "a_b", "ab", "b");
        assertThat(paged(DocumentSelector.of(null, THINGS), false, "n")).isEqualTo(rising);
        assertThat(paged(DocumentSelector.of(null, THINGS), true, "n"))
                .containsExactly("b", "ab", "a_b", "a", "a.b", "a-b", "B");
    }

    @Test
    void publicationsArePagedNewestFirst() {
        List<String> versions = List.of("9", "10", "1.0", "z", "a");
        versions.forEach(version -> new VersionPublisher(
                        "castles", version, Optional.empty(), List.of(), Map.of(), Instant.now())
                .publishTo(store()));
        new VersionPublisher("moats", "1", Optional.empty(), List.of(), Map.of(), Instant.now()).publishTo(store());
        assertThat(paged(DocumentSelector.of("castles", DocumentKind.PUBLICATIONS), true, "version"))
                .containsExactly("a", "z", "1.0", "10", "9");
        assertThat(paged(DocumentSelector.of(null, DocumentKind.PUBLICATIONS), true, "version"))
                .containsExactly("1", "a", "z", "1.0", "10", "9");
    }

    @Test
    void aListLongerOrLargerThanAPageIsFoundWhole() {
        store().change(changes -> {
            IntStream.range(0, 1_100)
                    .forEach(i -> changes.put(new DocumentKey("castles", THINGS, "small", "n" + i), numbered(i)));
            IntStream.range(0, 3)
                    .forEach(i -> changes.put(
                            new DocumentKey("castles", THINGS, "large", "n" + i),
                            numbered(i).put("text", "x".repeat(3_000_000))));
            return KEY;
        });
        assertThat(numbers(new DocumentSelector("castles", THINGS, "small", "")))
                .hasSize(1_100)
                .doesNotHaveDuplicates();
        assertThat(numbers(new DocumentSelector("castles", THINGS, "large", "")))
                .containsExactlyInAnyOrder(0, 1, 2);
    }

    @Test
    void aChangeThatListsSeesWhatOthersAdded() {
        IntStream.range(0, 12).parallel().forEach(i -> {
            Store store = store();
            store.change(changes -> {
                changes.put(
                        new DocumentKey("castles", THINGS, "all", "n" + i),
                        numbered(store.find(DocumentSelector.of("castles", THINGS))
                                .size()));
                return i;
            });
        });
        assertThat(numbers(DocumentSelector.of("castles", THINGS))).hasSize(12).doesNotHaveDuplicates();
    }

    private List<String> paged(DocumentSelector selection, boolean isNewestFirst, String member) {
        List<String> values = new ArrayList<>();
        Optional<String> after = Optional.of("");
        while (after.isPresent()) {
            DocumentPage page = store().page(selection, new DocumentPageRequest(isNewestFirst, after.get(), 2));
            assertThat(page.items()).hasSizeBetween(1, 2);
            page.items().forEach(item -> values.add(item.value().path(member).asText()));
            after = page.next();
        }
        return values;
    }

    @Test
    void anyTextCanBeAName() {
        List<String> names = List.of(
                "",
                ".",
                "..",
                "../..",
                "/etc",
                "a/b",
                "a\\b",
                "a-b",
                "C:",
                "CON",
                "nul.txt",
                "end.",
                "end ",
                "é",
                "e\u0301",
                "\0",
                "1.0/rc+1",
                "'; --",
                ".parley",
                "x".repeat(999),
                "x".repeat(1000),
                "Name",
                "name");
        for (int i = 0; i < names.size(); i++) {
            put(new DocumentKey(names.get(i), THINGS, names.get(i), names.get(i)), numbered(i));
        }
        for (int i = 0; i < names.size(); i++) {
            assertThat(store().read(new DocumentKey(names.get(i), THINGS, names.get(i), names.get(i)))
                            .orElseThrow()
                            .value())
                    .isEqualTo(numbered(i));
        }
        assertThat(numbers(DocumentSelector.of(null, THINGS))).hasSameSizeAs(names);
    }

    @Test
    void workThatFailsChangesNothing() {
        assertThatThrownBy(() -> store().change(changes -> {
                    changes.put(KEY, numbered(1));
                    throw new ParleyException("refused");
                }))
                .hasMessage("refused");
        assertThat(store().read(KEY)).isEmpty();
    }

    @Test
    void writersTakeTurns() throws InterruptedException {
        List<Thread> threads = IntStream.range(0, 8)
                .mapToObj(i -> new Thread(() -> {
                    for (int round = 0; round < 20; round++) {
                        count(store());
                    }
                }))
                .toList();
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }
        assertThat(numbers(DocumentSelector.of("counts", DocumentKind.named("counts"))))
                .containsExactly(160);
    }

    /** Adds one to a counter, which shows any lost update. */
    static int count(Store store) {
        DocumentKey key = new DocumentKey("counts", DocumentKind.named("counts"), "counts", "count");
        return store.change(changes -> {
            int next = store.read(key)
                            .map(found -> found.value().path("n").asInt())
                            .orElse(0)
                    + 1;
            changes.put(key, numbered(next));
            return next;
        });
    }

    @Test
    void theInventoryNamesEachKindAndProtocolOfOneService() {
        for (String kind : List.of("things", "things-2", "things0", "things.bak", "a")) {
            put(new DocumentKey("castles", DocumentKind.named(kind), "one", "a"), numbered(1));
            put(new DocumentKey("castles", DocumentKind.named(kind), "two", "b"), numbered(2));
        }
        for (String neighbour : List.of("castle", "castles-2", "castles0")) {
            put(new DocumentKey(neighbour, DocumentKind.named("others"), "one", "a"), numbered(1));
            put(
                    new DocumentKey(neighbour, DocumentKind.FIXTURES, "op", "a"),
                    fixture(neighbour, "a").put("protocol", "drums"));
        }
        put(
                new DocumentKey("castles", DocumentKind.FIXTURES, "op", "a"),
                fixture("castles", "a").put("protocol", "pigeon"));
        ObjectNode nested = fixture("castles", "b").put("protocol", "smoke");
        nested.putObject("payload").put("protocol", "a field of the message");
        put(new DocumentKey("castles", DocumentKind.FIXTURES, "op", "b"), nested);

        StoredKindsAndProtocols inventory = store().inventory("castles");
        assertThat(inventory.kinds()).contains(DocumentKind.FIXTURES);
        assertThat(inventory.unknownKinds())
                .map(DocumentKind::name)
                .containsExactlyInAnyOrder("a", "things", "things-2", "things0");
        assertThat(inventory.protocols()).containsExactly("pigeon", "smoke");
        assertThat(store().inventory("no such service")).isEqualTo(new StoredKindsAndProtocols(List.of(), Set.of()));
    }

    private static ObjectNode fixture(String provider, String id) {
        ObjectNode fixture = StoredDocument.newDocument()
                .put("id", id)
                .put("provider", provider)
                .put("operation", "op")
                .put("status", "draft")
                .put("source", "manual")
                .put("priority", 1);
        fixture.putArray("states");
        return fixture;
    }
}
