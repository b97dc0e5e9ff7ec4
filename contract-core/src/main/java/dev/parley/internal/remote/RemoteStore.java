package dev.parley.internal.remote;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.Lazy;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.Setting;
import dev.parley.internal.store.Address;
import dev.parley.internal.store.Changes;
import dev.parley.internal.store.Key;
import dev.parley.internal.store.Page;
import dev.parley.internal.store.Paging;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import dev.parley.internal.text.Percent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A store that is backed by a registry's HTTP API. A change is computed on the client, and sent with the digests of
 * everything it read. If another writer changed those documents, the change is computed again. This store keeps no
 * cache, so its results are always current.
 */
public final class RemoteStore implements Store {
    private static final int PAGE_SIZE = 1_000;
    private static final int TRIES = 60;
    private static final long LONGEST_PAUSE_MILLIS = 500;

    private final RegistryClient client;
    private final Lazy<String> owner;

    @SuppressWarnings("ThreadLocalUsage") // It is set only while this store runs a change.
    private final ThreadLocal<@Nullable Remembering> underWay = new ThreadLocal<>();

    public RemoteStore(RegistryClient client) {
        this.client = client;
        this.owner = new Lazy<>(() -> client.get("/api/me").path("owner").asText());
    }

    public RegistryClient client() {
        return client;
    }

    @Override
    public Optional<Stored> read(Key key) {
        Remembering seen = underWay.get();
        return seen != null ? seen.read(key) : item(Address.of(key)).map(this::stored);
    }

    @Override
    public List<Stored> find(Selection selection) {
        Remembering seen = underWay.get();
        if (seen != null) {
            return new ArrayList<>(seen.find(selection));
        }
        List<Stored> found = new ArrayList<>();
        forEach(selection, found::add);
        return found;
    }

    /**
     * Passes the selected documents to {@code reader} in ascending address order. Only one page is in memory at a time.
     */
    public void forEach(Selection selection, Consumer<Stored> reader) {
        Optional<String> next = Optional.of("");
        while (next.isPresent()) {
            Page page = page(selection, Paging.byAddress(next.get(), PAGE_SIZE));
            page.items().forEach(reader);
            next = page.next();
        }
    }

    @Override
    public Page page(Selection selection, Paging paging) {
        return pageOf(list(Proposal.parts(selection), paging));
    }

    /** Returns one page of the documents of all kinds, ordered by address. */
    public Page everything(String after) {
        return pageOf(list(Map.of(), Paging.byAddress(after, PAGE_SIZE)));
    }

    @Override
    public <T> T change(Function<Changes, T> work) {
        for (int tries = 1; tries <= TRIES; tries++) {
            Remembering seen = new Remembering(new RemoteStore(client));
            Changes changes = new Changes();
            T result;
            underWay.set(seen);
            try {
                result = work.apply(changes);
            } catch (RuntimeException e) {
                // The work may have failed only because it saw half of another writer's change. In that case, retry.
                if (e instanceof Unreachable || e instanceof Refused || propose(seen.proposal())) {
                    throw e;
                }
                continue;
            } finally {
                underWay.remove();
            }
            Proposal proposal = seen.proposal();
            changes.byAddress().forEach(proposal::write);
            if (propose(proposal)) {
                return result;
            }
            long pause = ThreadLocalRandom.current().nextLong(Math.min(LONGEST_PAUSE_MILLIS, 10L * tries));
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
        }
        throw new ParleyException(
                "Other writers keep changing the same documents in " + location() + ", so nothing was changed. Try again.");
    }

    /**
     * Returns true if the change set was applied and is durable, and false if the documents that it read have changed.
     */
    public boolean propose(Proposal proposal) {
        try {
            if (!client.call("POST", "/api/changes", proposal.json())
                    .path("changed")
                    .isNumber()) {
                throw notARegistry();
            }
            return true;
        } catch (Refused e) {
            if (e.code().equals(Refused.STALE)) {
                return false;
            }
            throw e;
        }
    }

    @Override
    public boolean isRemote() {
        return true;
    }

    @Override
    public Optional<String> actor() {
        return Optional.of(owner.get());
    }

    @Override
    public String locate(Key key) {
        return Address.of(key).in(client.url());
    }

    @Override
    public String location() {
        return client.url();
    }

    @Override
    public String identity() {
        return client.url();
    }

    private Optional<JsonNode> item(Address address) {
        try {
            return Optional.of(client.get("/api/documents/" + address.path()));
        } catch (Refused e) {
            if (e.code().equals(Refused.NO_DOCUMENT)) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private JsonNode list(Map<String, String> parts, Paging paging) {
        StringBuilder path = new StringBuilder("/api/documents?limit=" + Math.min(PAGE_SIZE, paging.size()));
        parts.forEach((name, value) -> path.append('&').append(name).append('=').append(Percent.encode(value)));
        path.append(paging.isNewestFirst() ? "&order=newest" : "");
        path.append(paging.after().isEmpty() ? "" : "&after=" + Percent.encode(paging.after()));
        JsonNode page = client.get(path.toString());
        if (!page.path("items").isArray()) {
            throw notARegistry();
        }
        return page;
    }

    private Page pageOf(JsonNode page) {
        return new Page(
                Json.values(page.path("items")).map(this::stored).toList(),
                Optional.ofNullable(page.path("next").textValue()));
    }

    private Stored stored(JsonNode item) {
        Address address = Address.parse(item.path("path").asText()).orElseThrow(this::notARegistry);
        return new Stored(item.path("document"), address.in(client.url()));
    }

    private ParleyException notARegistry() {
        return new ParleyException(
                location() + " does not respond like a Parley registry. Check " + Setting.STORE + ".");
    }
}
