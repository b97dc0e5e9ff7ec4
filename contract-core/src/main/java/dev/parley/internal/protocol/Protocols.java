package dev.parley.internal.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** Finds the installed protocols by name. */
public final class Protocols {
    private static final List<Protocol> INSTALLED = new ArrayList<>();

    static {
        ServiceLoader.load(Protocol.class, Protocol.class.getClassLoader()).forEach(INSTALLED::add);
    }

    /** The payload of a protocol that is not installed. It keeps its id, and is shown as JSON. */
    private record UnknownPayload(JsonNode fixture) implements Payload {
        @Override
        public String id() {
            return fixture.path("id").asText();
        }

        @Override
        public String summary() {
            return fixture.path("operation").asText() + " (unknown protocol " + Protocol.nameIn(fixture) + ")";
        }

        @Override
        public List<Part> parts() {
            return List.of(new Part(FIELD, summary(), Json.object().set("body", fixture.get(FIELD))));
        }
    }

    private Protocols() {}

    /** Empty if the protocol belongs to a later release, or to a module that is not on the class path. */
    public static Optional<Protocol> find(String name) {
        for (Protocol protocol : INSTALLED) {
            if (protocol.name().equals(name)) {
                return Optional.of(protocol);
            }
        }
        return Optional.empty();
    }

    /** A fixture's payload. That of an unknown protocol can only be shown. */
    public static Payload payloadOf(JsonNode fixture) {
        Protocol protocol = find(Protocol.nameIn(fixture)).orElse(null);
        return protocol == null ? new UnknownPayload(fixture) : protocol.payloadOf(fixture);
    }

    /** The next step for a protocol that is not found. */
    public static String installAdvice(String name) {
        return "Upgrade Parley, or add the module for the protocol \"" + name + "\" to the class path.";
    }
}
