package dev.parley.internal.version.deployment;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.Sha256Digest;
import java.time.Instant;
import java.util.Comparator;

/** The start or end of a deployment or release of a version in an environment. It is written once, and never edited. */
public record DeploymentEvent(
        Action action, String service, String version, String environment, Instant at, String by) {
    public static final Comparator<DeploymentEvent> NEWEST_FIRST = Comparator.comparing(DeploymentEvent::at)
            .thenComparing(DeploymentEvent::version)
            .reversed();

    /** The prefixes of the document names of events that are still live, and of all other events. */
    public static final String LIVE_PREFIX = "live";

    public static final String PAST_PREFIX = "past";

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

    public DocumentKey key(String namePrefix) {
        String digits = at.toString().replaceAll("\\D", "");
        String hash =
                Sha256Digest.hex(String.join("\n", action.name(), service, environment, at.toString(), version), 8);
        String name = namePrefix + "-" + digits.substring(0, Math.min(14, digits.length())) + "-" + hash;
        return new DocumentKey(service, DocumentKind.DEPLOYMENTS, environment, name);
    }

    public ObjectNode toDocument() {
        return StoredDocument.newDocument()
                .put("action", EnumNames.of(action))
                .put("service", service)
                .put("version", version)
                .put("environment", environment)
                .put("at", at.toString())
                .put("by", by);
    }

    public static DeploymentEvent read(StoredDocument stored, Store store) {

        DeploymentEvent event = new DeploymentEvent(
                stored.requireEnum(stored.requireReadable(), "action", Action.class),
                stored.requireText("service"),
                stored.requireText("version"),
                stored.requireText("environment"),
                stored.requireTime("at"),
                stored.requireText("by"));
        if (!event.action().makesLive() || !store.locate(event.key(LIVE_PREFIX)).equalsIgnoreCase(stored.location())) {
            stored.requireLocation(event.key(PAST_PREFIX), store);
        }
        return event;
    }
}
