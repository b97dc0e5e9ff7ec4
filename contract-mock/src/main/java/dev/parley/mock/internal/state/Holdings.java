package dev.parley.mock.internal.state;

import dev.parley.ParleyException;
import dev.parley.internal.Limits;
import dev.parley.internal.text.Percent;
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
final class Holdings {
    static final int MOST_RESOURCES = 10_000;
    static final int MOST_CHARACTERS = 16 * Limits.MEGABYTE;

    private final Map<String, Map<String, Held>> collections = new HashMap<>();
    private final Set<Kind> seeded = new HashSet<>();
    private long lastSerial;
    private int count;
    private long size;

    Holdings copy() {
        Holdings copy = new Holdings();
        collections.forEach((address, held) -> copy.collections.put(address, new LinkedHashMap<>(held)));
        copy.seeded.addAll(seeded);
        copy.lastSerial = lastSerial;
        copy.count = count;
        copy.size = size;
        return copy;
    }

    /** Whether requests to this collection are served from the stored resources. */
    boolean keeps(Kind kind) {
        return seeded.contains(kind.home) || kind.isWritable();
    }

    void noteSeeded(Kind kind) {
        seeded.add(kind.home);
    }

    /** One counter serves all collections, so that generated ids are unique within a test. */
    long nextSerial() {
        return lastSerial + 1;
    }

    Optional<Held> find(String address, String id) {
        return Optional.ofNullable(collections.getOrDefault(address, Map.of()).get(id));
    }

    Collection<Held> all(String address) {
        return collections.getOrDefault(address, Map.of()).values();
    }

    /** Adds or replaces all the resources, or none if that would exceed the limits. */
    void put(String address, List<Held> resources) {
        int newCount = count;
        long newSize = size;
        for (Held held : resources) {
            Optional<Held> old = find(address, held.key());
            newCount += old.isPresent() ? 0 : 1;
            newSize += held.size() - old.map(Held::size).orElse(0L);
        }
        if (newCount > MOST_RESOURCES || newSize > MOST_CHARACTERS) {
            throw new ParleyException("The stateful mock is full, and nothing was changed: it holds at most "
                    + MOST_RESOURCES + " resources and " + MOST_CHARACTERS / Limits.MEGABYTE
                    + " MB of JSON. Delete some first.");
        }
        for (Held held : resources) {
            collections.computeIfAbsent(address, same -> new LinkedHashMap<>()).put(held.key(), held);
            lastSerial = Math.max(lastSerial, held.serial());
        }
        count = newCount;
        size = newSize;
    }

    /** Removes a resource and all resources nested under it. */
    void remove(String address, Held gone) {
        Map<String, Held> siblings = collections.get(address);
        if (siblings == null || siblings.remove(gone.key()) == null) {
            return;
        }
        count--;
        size -= gone.size();
        if (siblings.isEmpty()) {
            collections.remove(address);
        }
        String inside = address + "/" + Percent.encode(gone.key()) + "/";
        List<Map.Entry<String, Held>> within = new ArrayList<>();
        collections.forEach((other, held) -> held.values().stream()
                .filter(one -> one.owner().startsWith(inside))
                .forEach(one -> within.add(Map.entry(other, one))));
        within.forEach(one -> remove(one.getKey(), one.getValue()));
    }
}
