package dev.parley.mock.internal.stateful.resource;

import dev.parley.ParleyException;
import dev.parley.internal.InputLimits;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.mock.internal.stateful.collection.RestCollection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The resources of one test, by collection address, oldest first. */
public final class InMemoryResourceStore {
    public static final int MAX_RESOURCES = 10_000;
    public static final int MAX_CHARACTERS = 16 * InputLimits.MEGABYTE;

    private final Map<String, Map<String, StoredResource>> collections = new HashMap<>();
    private final Set<RestCollection> seeded = new HashSet<>();
    private long lastSerial;
    private int count;
    private long size;

    public InMemoryResourceStore copy() {
        InMemoryResourceStore copy = new InMemoryResourceStore();
        collections.forEach((address, stored) -> copy.collections.put(address, new LinkedHashMap<>(stored)));
        copy.seeded.addAll(seeded);
        copy.lastSerial = lastSerial;
        copy.count = count;
        copy.size = size;
        return copy;
    }

    /** Whether requests to this collection are served from the stored resources. */
    public boolean manages(RestCollection collection) {
        return seeded.contains(collection.canonical) || collection.isWritable();
    }

    public void markSeeded(RestCollection collection) {
        seeded.add(collection.canonical);
    }

    /** One counter serves all collections, so that generated ids are unique within a test. */
    public long nextSerial() {
        return lastSerial + 1;
    }

    public Optional<StoredResource> find(String address, String id) {
        return Optional.ofNullable(collections.getOrDefault(address, Map.of()).get(id));
    }

    Collection<StoredResource> all(String address) {
        return collections.getOrDefault(address, Map.of()).values();
    }

    /** Adds or replaces all the resources, or none if that would exceed the limits. */
    public void put(String address, List<StoredResource> resources) {
        int newCount = count;
        long newSize = size;
        for (StoredResource stored : resources) {
            Optional<StoredResource> old = find(address, stored.key());
            newCount += old.isPresent() ? 0 : 1;
            newSize += stored.size() - old.map(StoredResource::size).orElse(0L);
        }
        if (newCount > MAX_RESOURCES || newSize > MAX_CHARACTERS) {
            throw new ParleyException("The stateful mock is full, and nothing was changed: it holds at most "
                    + MAX_RESOURCES + " resources and " + MAX_CHARACTERS / InputLimits.MEGABYTE
                    + " MB of JSON. Delete some first.");
        }
        for (StoredResource stored : resources) {
            collections.computeIfAbsent(address, same -> new LinkedHashMap<>()).put(stored.key(), stored);
            lastSerial = Math.max(lastSerial, stored.serial());
        }
        count = newCount;
        size = newSize;
    }

    /** Removes a resource and all resources nested under it. */
    public void remove(String address, StoredResource removed) {
        Map<String, StoredResource> siblings = collections.get(address);
        if (siblings == null || siblings.remove(removed.key()) == null) {
            return;
        }
        count--;
        size -= removed.size();
        if (siblings.isEmpty()) {
            collections.remove(address);
        }
        String childPrefix = address + "/" + PercentEncoding.encode(removed.key()) + "/";
        List<Map.Entry<String, StoredResource>> children = new ArrayList<>();
        collections.forEach((other, stored) -> stored.values().stream()
                .filter(one -> one.collectionAddress().startsWith(childPrefix))
                .forEach(one -> children.add(Map.entry(other, one))));
        children.forEach(one -> remove(one.getKey(), one.getValue()));
    }
}
