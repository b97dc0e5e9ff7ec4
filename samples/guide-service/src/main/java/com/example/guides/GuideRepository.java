package com.example.guides;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.stereotype.Component;

@Component
final class GuideRepository {
    private final AtomicLong ids = new AtomicLong();
    private final Map<Long, Guide> guides = new ConcurrentHashMap<>();

    Guide add(String name, String castleId) {
        Guide guide = new Guide(ids.incrementAndGet(), name, castleId);
        guides.put(guide.id(), guide);
        return guide;
    }

    Optional<Guide> find(long id) {
        return Optional.ofNullable(guides.get(id));
    }

    void remove(long id) {
        guides.remove(id);
    }
}
