package dev.parley.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What every back end must do. A back end's test extends this class. */
public abstract class StoreContract {
    private static final Key KEY = new Key("castles", "fixtures", "getCastle", "abc1");

    /** The same store on each call within a test, and an empty one for each test. */
    protected abstract Store store();

    protected final void put(Key key, JsonNode document) {
        store().change(changes -> {
            changes.put(key, document);
            return key;
        });
    }

    protected static ObjectNode numbered(int number) {
        return Stored.blank().put("n", number);
    }

    private List<Integer> numbers(Selection selection) {
        return store().find(selection).stream()
                .map(found -> found.value().path("n").asInt())
                .toList();
    }

    @Test
    void anEmptyStoreHasNothing() {
        assertThat(store().read(KEY)).isEmpty();
        assertThat(store().find(Selection.of(null, "fixtures"))).isEmpty();
    }

    @Test
    void aDocumentComesBackWithItsKeyOrderNumbersAndText() {
        String json = "{\"z\":1.10,\"a\":[12345678901234567890,null],\"t\":\"é\\n\\u0000😀\"}";
        put(KEY, Json.parse(json));
        Stored read = store().read(KEY).orElseThrow();
        assertThat(Json.compact(read.value())).isEqualTo(json);
        assertThat(read.location()).isEqualTo(store().locate(KEY));
    }

    @Test
    void aDocumentIsReplacedAndRemoved() {
        put(KEY, numbered(1));
        put(KEY, numbered(2));
        assertThat(numbers(Selection.of(null, "fixtures"))).containsExactly(2);
        store().change(changes -> {
            changes.remove(KEY);
            changes.remove(new Key("never", "fixtures", "was", "there"));
            return KEY;
        });
        assertThat(store().read(KEY)).isEmpty();
    }

    @Test
    void aSelectionNarrowsByEachPart() {
        put(KEY, numbered(1));
        put(new Key("castles", "fixtures", "getCastle", "def2"), numbered(2));
        put(new Key("castles", "fixtures", "listCastles", "abc3"), numbered(3));
        put(new Key("moats", "fixtures", "getCastle", "abc4"), numbered(4));
        put(new Key("castles", "results", "getCastle", "abc5"), numbered(5));
        assertThat(numbers(Selection.of(null, "fixtures"))).containsExactlyInAnyOrder(1, 2, 3, 4);
        assertThat(numbers(Selection.of("castles", "fixtures"))).containsExactlyInAnyOrder(1, 2, 3);
        assertThat(numbers(new Selection(null, "fixtures", null, "abc"))).containsExactlyInAnyOrder(1, 3, 4);
        assertThat(numbers(new Selection("castles", "fixtures", "getCastle", "ab")))
                .containsExactly(1);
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
            put(new Key(names.get(i), "fixtures", names.get(i), names.get(i)), numbered(i));
        }
        for (int i = 0; i < names.size(); i++) {
            assertThat(store().read(new Key(names.get(i), "fixtures", names.get(i), names.get(i)))
                            .orElseThrow()
                            .value())
                    .isEqualTo(numbered(i));
        }
        assertThat(numbers(Selection.of(null, "fixtures"))).hasSameSizeAs(names);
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
        assertThat(numbers(Selection.of("counts", "counts"))).containsExactly(160);
    }

    /** Adds one to a counter, which shows any lost update. */
    public static int count(Store store) {
        Key key = new Key("counts", "counts", "counts", "count");
        return store.change(changes -> {
            int next = store.read(key)
                            .map(found -> found.value().path("n").asInt())
                            .orElse(0)
                    + 1;
            changes.put(key, numbered(next));
            return next;
        });
    }
}
