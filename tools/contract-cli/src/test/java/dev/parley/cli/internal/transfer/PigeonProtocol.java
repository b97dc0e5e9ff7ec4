package dev.parley.cli.internal.transfer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.fixture.Fixture;
import dev.parley.internal.fixture.DraftEnvelope;
import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.recording.RecordedDrafts;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.protocol.Contract;
import dev.parley.internal.protocol.ContractComparison;
import dev.parley.internal.protocol.Payload;
import dev.parley.internal.protocol.Protocol;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.text.Sha256Digest;
import dev.parley.internal.validation.RuleViolation;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A protocol for tests, in which a provider sends notes with a few fields. Its contract is like
 * {@code {"version": "1", "hours": 2, "notes": {"siege": ["castle", "days"]}}}.
 */
public final class PigeonProtocol implements Protocol {
    static final String NAME = "pigeon";

    /** Captures, redacts and identifies a note that a consumer's test has received. */
    static RecordedDrafts capture(RecordingOrigin origin, String note, Map<String, String> fields) {
        ObjectNode payload = Json.object();
        ObjectNode body = payload.putObject("body");
        new TreeMap<>(fields).forEach((name, value) -> body.put(name, name.equals("password") ? "[redacted]" : value));
        ObjectNode draft = DraftEnvelope.create(origin, Fixture.Source.CONSUMER, NAME, note, Json.array(), payload);
        return new RecordedDrafts(origin, List.of(draft.put("id", new Note(draft).id())));
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void validate(StoredDocument fixture) {
        fixture.require(fixture.value().path(Payload.FIELD), "body", "an object", JsonNode::isObject);
    }

    @Override
    public Payload payloadOf(JsonNode fixture) {
        return new Note(fixture);
    }

    @Override
    public Contract load(JsonNode contract, String location, ProjectContext project) {
        return new Notes(contract, location);
    }

    private record Note(JsonNode fixture) implements Payload {
        @Override
        public String id() {
            return Sha256Digest.hex(fixture.path("consumer") + summary() + fixture.path(FIELD), 12);
        }

        @Override
        public String summary() {
            return "NOTE " + fixture.path("operation").asText();
        }

        @Override
        public List<Part> parts() {
            return List.of(new Part("note", summary(), fixture.path(FIELD)));
        }
    }

    private record Notes(JsonNode json, String location) implements Contract {
        @Override
        public String version() {
            return json.path("version").asText();
        }

        @Override
        public List<RuleViolation> check(Fixture fixture) {
            List<String> declared = Json.values(json.path("notes").path(fixture.operation()))
                    .map(JsonNode::asText)
                    .toList();
            return StoredFixture.of(fixture).objectField(Payload.FIELD).path("body").properties().stream()
                    .map(Map.Entry::getKey)
                    .filter(field -> !declared.contains(field))
                    .map(field -> RuleViolation.of("field", field, "a field", RuleViolation.MISSING, location))
                    .toList();
        }

        @Override
        public <C> List<C> diff(Contract old, List<? extends Fixture> fixtures, ContractComparison<C> comparison) {
            boolean isSlower = json.path("hours").asInt()
                    > ((Notes) old).json.path("hours").asInt();
            return fixtures.stream()
                    .filter(any -> isSlower)
                    .map(fixture ->
                            comparison.change("slower", false, fixture.operation(), "hours", "It takes longer."))
                    .toList();
        }
    }
}
