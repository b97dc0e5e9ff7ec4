package dev.parley.internal.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.store.StoredDocument;

/**
 * A way in which services talk to each other. {@link java.util.ServiceLoader} finds each one, HTTP too.
 *
 * <p>A stored fixture is an envelope (id, parties, status, states, approval) and a payload, which only its protocol
 * reads. A protocol's own mock captures and redacts payloads, and hands them to {@code DraftEnvelope} and
 * {@code FixtureRecorder}.
 */
public interface Protocol {
    String HTTP = "http";

    /** The name under which its fixtures and contracts are stored. */
    String name();

    /** Throws if the payload of a stored fixture, which a user may have edited, is malformed. */
    void validate(StoredDocument fixture);

    Payload payloadOf(JsonNode fixture);

    /** Loads a contract from the JSON that was published. The location is for messages. */
    Contract load(JsonNode contract, String location, ProjectContext project);

    /** The name of a fixture's protocol. A fixture that names none is HTTP. */
    static String nameIn(JsonNode fixture) {
        return fixture.path("protocol").asText(HTTP);
    }
}
