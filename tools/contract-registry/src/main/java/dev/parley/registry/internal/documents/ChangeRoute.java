package dev.parley.registry.internal.documents;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.remote.Refused;
import dev.parley.internal.store.Address;
import dev.parley.internal.store.Selection;
import dev.parley.registry.internal.access.Scope;
import dev.parley.registry.internal.database.Database;
import dev.parley.registry.internal.database.Rows;
import dev.parley.registry.internal.http.Door;
import dev.parley.registry.internal.http.Problem;
import dev.parley.registry.internal.http.Route;
import dev.parley.registry.internal.http.Visit;
import dev.parley.registry.internal.ledger.Ledger;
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
public record ChangeRoute(Ledger ledger) {
    private static final Duration REMEMBERED = Duration.ofDays(1);

    public Route route(Door door) {
        return new Route("POST", "/api/changes", door, Scope.READ, this::change);
    }

    private void change(Visit visit) {
        ObjectNode proposal = visit.body();
        if (!proposal.path("id").isTextual() || !proposal.path("id").asText().matches("[\\w-]{8,64}")) {
            throw Problem.malformed("\"id\" must be 8 to 64 letters, digits and dashes, and new for each change.");
        }
        if (proposal.has("restore") && !proposal.path("restore").isBoolean()) {
            throw Problem.malformed("\"restore\" must be true or false.");
        }
        Map<Address, Optional<JsonNode>> writes = writes(proposal);
        int changed;
        if (writes.isEmpty()) {
            requireCurrent(proposal);
            changed = 0;
        } else {
            String id = visit.caller().keyId() + " " + proposal.path("id").asText();
            changed = ledger.database()
                    .write(transaction -> transaction
                            .select("SELECT changed FROM changes WHERE id = ?", id)
                            .mapTo(int.class)
                            .findOne()
                            .orElseGet(() -> remember(id, apply(visit, proposal, writes), transaction)));
        }
        visit.reply(Json.object().put("changed", changed));
    }

    private int apply(Visit visit, JsonNode proposal, Map<Address, Optional<JsonNode>> writes) {
        requireCurrent(proposal);
        String url = visit.store().location();
        return proposal.path("restore").booleanValue()
                ? ledger.restore(visit.caller(), url, writes)
                : ledger.apply(visit.caller(), url, writes);
    }

    private static int remember(String id, int changed, Handle transaction) {
        Instant now = Instant.now();
        transaction.execute("DELETE FROM changes WHERE made_at < ?", Database.micros(now.minus(REMEMBERED)));
        transaction.execute(
                "INSERT INTO changes (id, changed, made_at) VALUES (?, ?, ?)", id, changed, Database.micros(now));
        return changed;
    }

    private void requireCurrent(JsonNode proposal) {
        Rows rows = new Rows(ledger.database());
        for (JsonNode read : objects(proposal, "reads")) {
            Address address = DocumentRoutes.address(read.path("path").asText());
            if (!rows.at(address).map(Rows.Row::digest).equals(text(read, "digest"))) {
                throw stale(address.path() + " has");
            }
        }
        for (JsonNode list : objects(proposal, "lists")) {
            Selection selection = DocumentRoutes.selection(name -> text(list, name))
                    .orElseThrow(() -> Problem.malformed("Each of \"lists\" needs a kind."));
            if (!rows.digest(selection).equals(list.path("digest").asText())) {
                throw stale("The " + selection.safe().kind() + " have");
            }
        }
    }

    private static Map<Address, Optional<JsonNode>> writes(JsonNode proposal) {
        Map<Address, Optional<JsonNode>> writes = new LinkedHashMap<>();
        for (JsonNode write : objects(proposal, "writes")) {
            JsonNode document = write.path("document");
            if (!document.isObject() && !document.isNull()) {
                throw Problem.malformed("Each of \"writes\" needs a document: an object, or null to remove it.");
            }
            writes.put(
                    DocumentRoutes.address(write.path("path").asText()),
                    Optional.of(document).filter(JsonNode::isObject));
        }
        return writes;
    }

    private static JsonNode objects(JsonNode proposal, String name) {
        JsonNode list = proposal.path(name);
        if (!list.isMissingNode() && !(list.isArray() && Json.values(list).allMatch(JsonNode::isObject))) {
            throw Problem.malformed("\"" + name + "\" must be an array of objects.");
        }
        return list;
    }

    private static Optional<String> text(JsonNode parent, String name) {
        if (parent.hasNonNull(name) && !parent.path(name).isTextual()) {
            throw Problem.malformed("\"" + name + "\" must be a string.");
        }
        return Optional.ofNullable(parent.path(name).textValue());
    }

    private static Problem stale(String subject) {
        return new Problem(
                409, Refused.STALE, subject + " changed since the last read. Read again, and send a new change.");
    }
}
