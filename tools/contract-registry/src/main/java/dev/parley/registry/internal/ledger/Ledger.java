package dev.parley.registry.internal.ledger;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.Address;
import dev.parley.internal.store.Store;
import dev.parley.registry.internal.access.AuditLog;
import dev.parley.registry.internal.access.Caller;
import dev.parley.registry.internal.access.Scope;
import dev.parley.registry.internal.database.Database;
import dev.parley.registry.internal.database.Rows;
import dev.parley.registry.internal.database.SqlStore;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;

/** Authorizes, applies, validates and audits a caller's change to the store. Each change is atomic. */
public record Ledger(Database database, List<Observer> observers) {

    /**
     * Is notified of every change except a restore. It runs inside the change's transaction, so it must be fast, and
     * its writes commit with the change.
     */
    public interface Observer {
        void changed(Store store, Caller by, List<Edit> edits);
    }

    /** Returns the store, restricted to this caller's permissions. */
    public Store storeFor(Caller caller, String url) {
        return new GuardedStore(new SqlStore(database, url), this, caller);
    }

    /** Returns how many documents changed. A document that already has the requested content is skipped. */
    public int apply(Caller caller, String url, Map<Address, Optional<JsonNode>> documents) {
        Store store = new SqlStore(database, url);
        return database.write(transaction -> {
            Map<Address, Edit> wanted = edits(documents);
            List<Edit> edits = wanted.values().stream()
                    .map(new Permits(caller, wanted)::admit)
                    .toList();
            write(edits, store, transaction);
            new Soundness(store, edits).requireTrueApprovals();
            log(caller, edits, Edit::action);
            observers.forEach(observer -> observer.changed(store, caller, edits));
            return edits.size();
        });
    }

    /** Like {@link #apply}, but for documents copied from another store: their authors and timestamps are kept. */
    public int restore(Caller caller, String url, Map<Address, Optional<JsonNode>> documents) {
        caller.require(Scope.ADMIN);
        return database.write(transaction -> {
            List<Edit> edits = List.copyOf(edits(documents).values());
            write(edits, new SqlStore(database, url), transaction);
            log(caller, edits, edit -> "push");
            return edits.size();
        });
    }

    private Map<Address, Edit> edits(Map<Address, Optional<JsonNode>> documents) {
        Map<Address, Edit> edits = new LinkedHashMap<>();
        documents.forEach((address, document) -> {
            Optional<Rows.Row> row = new Rows(database).at(address);
            if (!row.map(Rows.Row::body).equals(document.map(Json::compact))) {
                edits.put(
                        address,
                        new Edit(
                                address,
                                row.map(Rows.Row::document).orElse(MissingNode.getInstance()),
                                document.orElse(MissingNode.getInstance())));
            }
        });
        return edits;
    }

    private void write(List<Edit> edits, Store store, Handle transaction) {
        Map<Address, Optional<JsonNode>> documents = new LinkedHashMap<>();
        edits.forEach(
                edit -> documents.put(edit.address(), edit.isRemoval() ? Optional.empty() : Optional.of(edit.after())));
        new Rows(database).write(documents, transaction);
        new Soundness(store, edits).requireReadable();
    }

    private void log(Caller caller, List<Edit> edits, Function<Edit, String> action) {
        Map<List<String>, List<String>> paths = new LinkedHashMap<>();
        edits.forEach(edit -> paths.computeIfAbsent(
                        List.of(action.apply(edit), edit.address().service()), first -> new ArrayList<>())
                .add(edit.address().path()));
        paths.forEach((entry, subjects) -> new AuditLog(database).add(caller, entry.get(0), entry.get(1), subjects));
    }
}
