package dev.parley.internal.version;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.store.Digest;
import dev.parley.internal.store.Key;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;

/** The start or end of a deployment or release of a version in an environment. It is written once, and never edited. */
public record Event(Action action, String service, String version, String environment, Instant at, String by) {
    public static final Comparator<Event> NEWEST_FIRST =
            Comparator.comparing(Event::at).thenComparing(Event::version).reversed();

    static final String KIND = "deployments";

    /** The prefixes of the document names of events that are still live, and of all other events. */
    static final String LIVE = "live";

    static final String PAST = "past";

    /** What happened. */
    public enum Action {
        DEPLOYED,
        RELEASED,
        UNDEPLOYED,
        RETIRED;

        public boolean makesLive() {
            return this == DEPLOYED || this == RELEASED;
        }
    }

    Key key(String state) {
        String digits = at.toString().replaceAll("\\D", "");
        String hash = Digest.of(String.join("\n", action.name(), service, environment, at.toString(), version), 8);
        return new Key(
                service,
                KIND,
                environment,
                state + "-" + digits.substring(0, Math.min(14, digits.length())) + "-" + hash);
    }

    public ObjectNode document() {
        return Stored.blank()
                .put("action", StoredFixture.word(action))
                .put("service", service)
                .put("version", version)
                .put("environment", environment)
                .put("at", at.toString())
                .put("by", by);
    }

    public static Event read(Stored stored, Store store) {
        ObjectNode document = stored.readable();
        Action action = Arrays.stream(Action.values())
                .filter(known ->
                        StoredFixture.word(known).equals(document.path("action").asText()))
                .findFirst()
                .orElseThrow(() -> stored.flaw(document, "action", "deployed, released, undeployed or retired"));
        Event event = new Event(
                action,
                stored.text(document, "service"),
                stored.text(document, "version"),
                stored.text(document, "environment"),
                stored.time("at"),
                stored.text(document, "by"));
        if (!action.makesLive() || !store.locate(event.key(LIVE)).equalsIgnoreCase(stored.location())) {
            stored.requireAt(event.key(PAST), store);
        }
        return event;
    }
}
