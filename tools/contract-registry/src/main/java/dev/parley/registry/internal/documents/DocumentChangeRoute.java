package dev.parley.registry.internal.documents;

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
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/**
 * The route that receives a client's {@link Proposal}. It applies the proposal at most once, and only if nothing that
 * the client read has changed.
 */
public record DocumentChangeRoute(StoreChangeProcessor changeProcessor) {
    private static final Duration CHANGE_ID_RETENTION = Duration.ofDays(1);

    public HttpRoute route(RequestAuthenticator authenticator) {
        return new HttpRoute("POST", "/api/changes", authenticator, AccessScope.READ, this::change);
    }

    private void change(AuthorizedRequest request) {
        ObjectNode proposal = request.body();
        if (!proposal.path("id").isTextual() || !proposal.path("id").asText().matches("[\\w-]{8,64}")) {
            throw HttpProblemException.malformed(
                    "\"id\" must be 8 to 64 letters, digits and dashes, and new for each change.");
        }
        if (proposal.has("restore") && !proposal.path("restore").isBoolean()) {
            throw HttpProblemException.malformed("\"restore\" must be true or false.");
        }
        Map<DocumentAddress, Optional<JsonNode>> writes = parseWrites(proposal);
        int changed;
        if (writes.isEmpty()) {
            requireReadsUnchanged(proposal);
            changed = 0;
        } else {
            String id = request.caller().keyId() + " " + proposal.path("id").asText();
            changed = changeProcessor
                    .database()
                    .write(transaction -> transaction
                            .select("SELECT changed FROM changes WHERE id = ?", id)
                            .mapTo(int.class)
                            .findOne()
                            .orElseGet(() -> recordChangeId(id, apply(request, proposal, writes), transaction)));
        }
        request.respond(Json.object().put("changed", changed));
    }

    private int apply(AuthorizedRequest request, JsonNode proposal, Map<DocumentAddress, Optional<JsonNode>> writes) {
        requireReadsUnchanged(proposal);
        String url = request.store().location();
        return proposal.path("restore").booleanValue()
                ? changeProcessor.restore(request.caller(), url, writes)
                : changeProcessor.apply(request.caller(), url, writes);
    }

    private static int recordChangeId(String id, int changed, Handle transaction) {
        Instant now = Instant.now();
        transaction.execute(
                "DELETE FROM changes WHERE made_at < ?", RegistryDatabase.toMicros(now.minus(CHANGE_ID_RETENTION)));
        transaction.execute(
                "INSERT INTO changes (id, changed, made_at) VALUES (?, ?, ?)",
                id,
                changed,
                RegistryDatabase.toMicros(now));
        return changed;
    }

    private void requireReadsUnchanged(JsonNode proposal) {
        DocumentTable table = new DocumentTable(changeProcessor.database());
        for (JsonNode read : objects(proposal, "reads")) {
            DocumentAddress address =
                    DocumentReadRoutes.parseAddress(read.path("path").asText());
            if (!table.find(address).map(DocumentTable.Row::digest).equals(text(read, "digest"))) {
                throw staleReadProblem(address.path() + " has");
            }
        }
        for (JsonNode list : objects(proposal, "lists")) {
            DocumentSelector selection = DocumentReadRoutes.parseSelection(name -> text(list, name))
                    .orElseThrow(() -> HttpProblemException.malformed("Each of \"lists\" needs a kind."));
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
                throw HttpProblemException.malformed(
                        "Each of \"writes\" needs a document: an object, or null to remove it.");
            }
            writes.put(
                    DocumentReadRoutes.parseAddress(write.path("path").asText()),
                    Optional.of(document).filter(JsonNode::isObject));
        }
        return writes;
    }

    private static JsonNode objects(JsonNode proposal, String name) {
        JsonNode list = proposal.path(name);
        if (!list.isMissingNode() && !(list.isArray() && Json.values(list).allMatch(JsonNode::isObject))) {
            throw HttpProblemException.malformed("\"" + name + "\" must be an array of objects.");
        }
        return list;
    }

    private static Optional<String> text(JsonNode parent, String name) {
        if (parent.hasNonNull(name) && !parent.path(name).isTextual()) {
            throw HttpProblemException.malformed("\"" + name + "\" must be a string.");
        }
        return Optional.ofNullable(parent.path(name).textValue());
    }

    private static HttpProblemException staleReadProblem(String subject) {
        return new HttpProblemException(
                409,
                RegistryRefusedException.STALE,
                subject + " changed since the last read. Read again, and send a new change.");
    }
}
