package com.example.castles.service;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps castles in memory, in the order in which they were saved. */
public final class CastleRepository {
    private final Map<String, Castle> castles = new LinkedHashMap<>();
    private int lastId;

    public synchronized Castle save(NewCastle given) {
        Castle castle = new Castle(Integer.toString(++lastId), given.name(), given.region(), given.yearBuilt());
        castles.put(castle.id(), castle);
        return castle;
    }

    public synchronized Optional<Castle> find(String id) {
        return Optional.ofNullable(castles.get(id));
    }

    public synchronized List<Castle> list(@Nullable String region, int limit) {
        return castles.values().stream()
                .filter(castle -> region == null || castle.region().equals(region))
                .limit(limit)
                .toList();
    }

    /** Returns whether there was such a castle. */
    public synchronized boolean delete(String id) {
        return castles.remove(id) != null;
    }

    public synchronized void clear() {
        castles.clear();
    }
}
