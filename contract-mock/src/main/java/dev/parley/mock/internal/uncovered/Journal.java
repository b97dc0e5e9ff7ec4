package dev.parley.mock.internal.uncovered;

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

/**
 * The requests that WireMock's {@code verify} reads. WireMock handles only some requests, so only the test's session
 * writes here.
 */
public final class Journal {
    private final Events events = new Events();
    private final IdentityHashMap<Request, Deque<ServeEvent>> served = new IdentityHashMap<>();
    private int size;

    Journal() {}

    public synchronized int size() {
        return size;
    }

    /** Adds the test's next request. {@code isMatched} is false if no operation or stub matched it. */
    public synchronized void enter(Request request, Response response, boolean isMatched) {
        Deque<ServeEvent> own = served.get(request);
        events.enter(own == null || own.isEmpty() ? event(request, response, isMatched) : own.remove());
        size++;
    }

    /** Saves WireMock's own event for a request, which names the stub, until that request is added. */
    synchronized void keep(Request request, ServeEvent event) {
        served.computeIfAbsent(request, first -> new ArrayDeque<>()).add(event);
    }

    Stores within(FileSource files) {
        return new DefaultStores(files) {
            @Override
            public RequestJournalStore getRequestJournalStore() {
                return events;
            }
        };
    }

    private static ServeEvent event(Request request, Response response, boolean isMatched) {
        HttpHeaders headers = new HttpHeaders(response.headers().names().stream()
                .map(name -> new HttpHeader(name, response.headers().all(name)))
                .toList());
        return begun(request)
                .withResponseDefinition(
                        isMatched ? new ResponseDefinition(response.status(), "") : ResponseDefinition.notConfigured())
                .complete(
                        com.github.tomakehurst.wiremock.http.Response.response()
                                .status(response.status())
                                .headers(headers)
                                .body(response.body())
                                .build(),
                        DataTruncationSettings.NO_TRUNCATION);
    }

    private static ServeEvent begun(Request request) {
        try {
            return ServeEvent.of(new SideRequest(request));
        } catch (RuntimeException mayQuoteASecret) {
            throw new ParleyException(
                    "WireMock cannot read one of this test's requests, so it cannot count them. Use assertThat(mock).received(...), or the mock's exchanges().");
        }
    }

    private static final class Events extends InMemoryRequestJournalStore {
        void enter(ServeEvent event) {
            super.add(event);
        }

        @Override
        public void add(ServeEvent event) {}

        @Override
        public void put(UUID id, ServeEvent event) {}
    }
}
