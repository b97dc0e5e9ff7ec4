package dev.parley.internal.remote;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.Lazy;
import dev.parley.internal.file.SafeFileNames;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.Setting;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentPage;
import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoreChanges;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.store.StoredKindsAndProtocols;
import dev.parley.internal.text.PercentEncoding;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A store that is backed by a registry's HTTP API. A change is computed on the client, and sent with the digests of
 * everything it read. If another writer changed those documents, the change is computed again. This store keeps no
 * cache, so its results are always current.
 */
public final class RemoteStore implements Store {
    private static final int PAGE_SIZE = 1_000;
    private static final int MAX_ATTEMPTS = 60;
    private static final long MAX_PAUSE_MILLIS = 500;

    private final RegistryClient client;
    private final Lazy<String> owner;

    @SuppressWarnings("ThreadLocalUsage") // It is set only while this store runs a change.
    private final ThreadLocal<@Nullable CachingStore> currentChangeReads = new ThreadLocal<>();

    public RemoteStore(RegistryClient client) {
        this.client = client;
        this.owner = new Lazy<>(() -> client.get("/api/me").path("owner").asText());
    }

    public RegistryClient client() {
        return client;
    }

    @Override
    public Optional<StoredDocument> read(DocumentKey key) {
        CachingStore reads = currentChangeReads.get();
        return reads != null ? reads.read(key) : fetch(DocumentAddress.of(key));
    }

    @Override
    public List<StoredDocument> find(DocumentSelector selection) {
        CachingStore reads = currentChangeReads.get();
        if (reads != null) {
            return new ArrayList<>(reads.find(selection));
        }
        List<StoredDocument> found = new ArrayList<>();
        forEach(selection, found::add);
        return found;
    }

    @Override
    public DocumentPage page(DocumentSelector selection, DocumentPageRequest paging) {
        return fetchPage(ConditionalChangeSet.queryParameters(selection), paging);
    }

    /** Returns one page of the documents of all kinds, ordered by address. */
    public DocumentPage pageOfAllKinds(String after) {
        return fetchPage(Map.of(), DocumentPageRequest.byAddress(after, PAGE_SIZE));
    }

    @Override
    public StoredKindsAndProtocols inventory(String service) {
        JsonNode json;
        try {
            json = client.get("/api/documents/" + SafeFileNames.of(service));
        } catch (RegistryUnreachableException e) {
            throw e;
        } catch (ParleyException noRoute) {
            // A registry of release 0.1 has no such route. Any other error is thrown again by these requests.
            List<DocumentKind> kinds = StoredKindsAndProtocols.findKinds(service, this::firstAddressAfter);
            return StoredKindsAndProtocols.of(kinds, find(DocumentSelector.of(service, DocumentKind.FIXTURES)));
        }
        if (!json.path("kinds").isArray() || !json.path("protocols").isArray()) {
            throw notARegistry();
        }
        Stream<DocumentKind> kinds = Json.texts(json.path("kinds")).stream().map(DocumentKind::named);
        return new StoredKindsAndProtocols(kinds.toList(), new TreeSet<>(Json.texts(json.path("protocols"))));
    }

    @Override
    public <T> T change(Function<StoreChanges, T> work) {
        for (int attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
            CachingStore reads = new CachingStore(new RemoteStore(client));
            StoreChanges changes = new StoreChanges();
            T result;
            currentChangeReads.set(reads);
            try {
                result = work.apply(changes);
            } catch (RuntimeException e) {
                // The work may have failed only because it saw half of another writer's change. In that case, retry.
                if (e instanceof RegistryUnreachableException
                        || e instanceof RegistryRefusedException
                        || tryApply(reads.changeSetWithReads())) {
                    throw e;
                }
                continue;
            } finally {
                currentChangeReads.remove();
            }
            ConditionalChangeSet changeSet = reads.changeSetWithReads();
            changes.byAddress().forEach(changeSet::write);
            if (tryApply(changeSet)) {
                return result;
            }
            long pause = ThreadLocalRandom.current().nextLong(Math.min(MAX_PAUSE_MILLIS, 10L * attempt));
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
        }
        throw new ParleyException("Other writers keep changing the same documents in " + location()
                + ", so nothing was changed. Try again.");
    }

    /** Returns true if the change set was applied and is durable, and false if what it read has changed. */
    public boolean tryApply(ConditionalChangeSet changeSet) {
        try {
            JsonNode response = client.call("POST", "/api/changes", changeSet.toJson());
            if (!response.path("changed").isNumber()) {
                throw notARegistry();
            }
            return true;
        } catch (RegistryRefusedException e) {
            if (e.code().equals(RegistryRefusedException.STALE)) {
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
    public Optional<String> authenticatedUser() {
        return Optional.of(owner.get());
    }

    @Override
    public String locate(DocumentKey key) {
        return DocumentAddress.of(key).urlIn(client.url());
    }

    @Override
    public String location() {
        return client.url();
    }

    @Override
    public String identity() {
        return client.url();
    }

    private Optional<DocumentAddress> firstAddressAfter(String after) {
        DocumentPage page = fetchPage(Map.of(), DocumentPageRequest.byAddress(after, 1));
        return page.items().stream().findFirst().map(DocumentAddress::of);
    }

    private Optional<StoredDocument> fetch(DocumentAddress address) {
        try {
            return Optional.of(toDocument(client.get("/api/documents/" + address.path())));
        } catch (RegistryRefusedException e) {
            if (e.code().equals(RegistryRefusedException.NO_DOCUMENT)) {
                return Optional.empty();
            }
            throw e;
        }
    }

    private DocumentPage fetchPage(Map<String, String> parameters, DocumentPageRequest paging) {
        StringBuilder path = new StringBuilder("/api/documents?limit=" + Math.min(PAGE_SIZE, paging.size()));
        parameters.forEach((name, value) -> path.append("&" + name + "=" + PercentEncoding.encode(value)));
        path.append(paging.isNewestFirst() ? "&order=newest" : "");
        path.append(paging.after().isEmpty() ? "" : "&after=" + PercentEncoding.encode(paging.after()));
        JsonNode page = client.get(path.toString());
        if (!page.path("items").isArray()) {
            throw notARegistry();
        }

        return new DocumentPage(
                Json.values(page.path("items")).map(this::toDocument).toList(),
                Optional.ofNullable(page.path("next").textValue()));
    }

    private StoredDocument toDocument(JsonNode item) {
        DocumentAddress address =
                DocumentAddress.parse(item.path("path").asText()).orElseThrow(this::notARegistry);
        return new StoredDocument(item.path("document"), address.urlIn(client.url()));
    }

    private ParleyException notARegistry() {
        return new ParleyException(
                location() + " does not respond like a Parley registry. Check " + Setting.STORE + ".");
    }
}
