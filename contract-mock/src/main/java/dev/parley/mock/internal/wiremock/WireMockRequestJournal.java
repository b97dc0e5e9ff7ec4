package dev.parley.mock.internal.wiremock;

import com.github.tomakehurst.wiremock.common.DataTruncationSettings;
import com.github.tomakehurst.wiremock.common.FileSource;
import com.github.tomakehurst.wiremock.http.HttpHeader;
import com.github.tomakehurst.wiremock.http.HttpHeaders;
import com.github.tomakehurst.wiremock.http.ResponseDefinition;
import com.github.tomakehurst.wiremock.store.DefaultStores;
import com.github.tomakehurst.wiremock.store.InMemoryRequestJournalStore;
import com.github.tomakehurst.wiremock.store.RequestJournalStore;
import com.github.tomakehurst.wiremock.store.Stores;
import com.github.tomakehurst.wiremock.stubbing.ServeEvent;
import dev.parley.ParleyException;
import dev.parley.http.Request;
import dev.parley.http.Response;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.UUID;

/** The requests that WireMock's {@code verify} reads. Only the session writes here, as WireMock misses some. */
public final class WireMockRequestJournal {
    private final EventStore eventStore = new EventStore();
    private final IdentityHashMap<Request, Deque<ServeEvent>> pendingEvents = new IdentityHashMap<>();
    private int size;

    public synchronized int size() {
        return size;
    }

    /** Adds the test's next request. {@code isMatched} is false if no operation or stub matched it. */
    public synchronized void add(Request request, Response response, boolean isMatched) {
        Deque<ServeEvent> pending = pendingEvents.get(request);
        eventStore.append(
                pending == null || pending.isEmpty() ? event(request, response, isMatched) : pending.remove());
        size++;
    }

    /** Saves WireMock's own event for a request, which names the stub, until that request is added. */
    synchronized void saveServeEvent(Request request, ServeEvent event) {
        pendingEvents.computeIfAbsent(request, first -> new ArrayDeque<>()).add(event);
    }

    Stores asStores(FileSource files) {
        return new DefaultStores(files) {
            @Override
            public RequestJournalStore getRequestJournalStore() {
                return eventStore;
            }
        };
    }

    private static ServeEvent event(Request request, Response response, boolean isMatched) {
        HttpHeaders headers = new HttpHeaders(response.headers().names().stream()
                .map(name -> new HttpHeader(name, response.headers().all(name)))
                .toList());
        com.github.tomakehurst.wiremock.http.Response sent = com.github.tomakehurst.wiremock.http.Response.response()
                .status(response.status())
                .headers(headers)
                .body(response.body())
                .build();
        return newServeEvent(request)
                .withResponseDefinition(
                        isMatched ? new ResponseDefinition(response.status(), "") : ResponseDefinition.notConfigured())
                .complete(sent, DataTruncationSettings.NO_TRUNCATION);
    }

    private static ServeEvent newServeEvent(Request request) {
        try {
            return ServeEvent.of(new WireMockRequestAdapter(request));
        } catch (RuntimeException mayQuoteASecret) {
            throw new ParleyException(
                    "WireMock cannot read one of this test's requests, so it cannot count them. Use assertThat(mock).received(...), or the mock's exchanges().");
        }
    }

    private static final class EventStore extends InMemoryRequestJournalStore {
        void append(ServeEvent event) {
            super.add(event);
        }

        @Override
        public void add(ServeEvent event) {}

        @Override
        public void put(UUID id, ServeEvent event) {}
    }
}
