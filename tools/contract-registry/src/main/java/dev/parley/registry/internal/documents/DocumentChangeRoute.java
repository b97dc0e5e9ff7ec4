package dev.parley.registry.internal.documents;

import static dev.parley.registry.internal.documents.DocumentReadRoutes.parseAddress;
import static dev.parley.registry.internal.http.HttpProblemException.malformed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.remote.RegistryRefusedException;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.changes.StoreChangeProcessor;
import dev.parley.registry.internal.database.DocumentTable;
import dev.parley.registry.internal.database.RegistryDatabase;
import dev.parley.registry.internal.http.AuthorizedRequest;
import dev.parley.registry.internal.http.HttpProblemException;
import dev.parley.registry.internal.http.HttpRoute;
import dev.parley.registry.internal.http.RequestAuthenticator;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The route that applies a client's change: at most once, and only if nothing that the client read has changed. */
public record DocumentChangeRoute(StoreChangeProcessor processor) {
    private static final Duration CHANGE_ID_RETENTION = Duration.ofDays(1);

    public HttpRoute route(RequestAuthenticator authenticator) {
        return authenticator.json("POST", "/api/changes", AccessScope.READ, this::change);
    }

    private JsonNode change(AuthorizedRequest request) {
        ObjectNode proposal = request.body();
        if (!proposal.path("id").isTextual() || !proposal.path("id").asText().matches("[\\w-]{8,64}")) {
            throw malformed("\"id\" must be 8 to 64 letters, digits and dashes, and new for each change.");
        }
        if (proposal.has("restore") && !proposal.path("restore").isBoolean()) {
            throw malformed("\"restore\" must be true or false.");
        }
        Map<DocumentAddress, Optional<JsonNode>> writes = parseWrites(proposal);
        if (writes.isEmpty()) {
            requireReadsUnchanged(proposal);
            return Json.object().put("changed", 0);
        }
        String id = request.caller().keyId() + " " + proposal.path("id").asText();
        RegistryDatabase database = processor.database();
        int changed = database.write(transaction -> database.findOne(
                        row -> row.getInt(1), "SELECT changed FROM changes WHERE id = ?", id)
                .orElseGet(() -> recordChangeId(id, apply(request, proposal, writes), database)));
        return Json.object().put("changed", changed);
    }

    private int apply(AuthorizedRequest request, JsonNode proposal, Map<DocumentAddress, Optional<JsonNode>> writes) {
        requireReadsUnchanged(proposal);
        String url = request.store().location();
        return proposal.path("restore").booleanValue()
                ? processor.restore(request.caller(), url, writes)
                : processor.apply(request.caller(), url, writes);
    }

    private static int recordChangeId(String id, int changed, RegistryDatabase database) {
        database.execute("DELETE FROM changes WHERE made_at < ?", database.now().minus(CHANGE_ID_RETENTION));
        database.execute("INSERT INTO changes (id, changed, made_at) VALUES (?, ?, ?)", id, changed, database.now());
        return changed;
    }

    private void requireReadsUnchanged(JsonNode proposal) {
        DocumentTable table = new DocumentTable(processor.database());
        for (JsonNode read : objects(proposal, "reads")) {
            DocumentAddress address = parseAddress(read.path("path").asText());
            if (!table.find(address).map(DocumentTable.Row::digest).equals(text(read, "digest"))) {
                throw staleReadProblem(address.path() + " has");
            }
        }
        for (JsonNode list : objects(proposal, "lists")) {
            DocumentSelector selection = DocumentReadRoutes.parseSelection(name -> text(list, name))
                    .orElseThrow(() -> malformed("Each of \"lists\" needs a kind."));
            if (!table.digest(selection).equals(list.path("digest").asText())) {
                throw staleReadProblem("The " + selection.kind() + " have");
            }
        }
    }

    private static Map<DocumentAddress, Optional<JsonNode>> parseWrites(JsonNode proposal) {
        Map<DocumentAddress, Optional<JsonNode>> writes = new LinkedHashMap<>();
        for (JsonNode write : objects(proposal, "writes")) {
            JsonNode document = write.path("document");
            if (!document.isObject() && !document.isNull()) {
                throw malformed("Each of \"writes\" needs a document: an object, or null to remove it.");
            }
            DocumentAddress address = parseAddress(write.path("path").asText());
            writes.put(address, Optional.of(document).filter(JsonNode::isObject));
        }
        return writes;
    }

    private static JsonNode objects(JsonNode proposal, String name) {
        JsonNode list = proposal.path(name);
        if (!list.isMissingNode() && !(list.isArray() && Json.values(list).allMatch(JsonNode::isObject))) {
            throw malformed("\"" + name + "\" must be an array of objects.");
        }
        return list;
    }

    private static Optional<String> text(JsonNode parent, String name) {
        if (parent.hasNonNull(name) && !parent.path(name).isTextual()) {
            throw malformed("\"" + name + "\" must be a string.");
        }
        return Optional.ofNullable(parent.path(name).textValue());
    }

    private static HttpProblemException staleReadProblem(String subject) {
        String message = subject + " changed since the last read. Read again, and send a new change.";
        return new HttpProblemException(409, RegistryRefusedException.STALE, message);
    }
}
