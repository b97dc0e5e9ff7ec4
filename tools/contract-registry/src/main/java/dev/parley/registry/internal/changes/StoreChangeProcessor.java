package dev.parley.registry.internal.changes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoreChanges;
import dev.parley.registry.internal.access.AccessScope;
import dev.parley.registry.internal.access.AuditLog;
import dev.parley.registry.internal.access.AuthenticatedCaller;
import dev.parley.registry.internal.database.DocumentTable;
import dev.parley.registry.internal.database.RegistryDatabase;
import dev.parley.registry.internal.database.SqlStore;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;

/** Authorizes, applies, validates and audits a caller's change to the store. Each change is atomic. */
public record StoreChangeProcessor(RegistryDatabase database, List<ChangeListener> listeners) {

    /** Is notified of every change except a restore. It runs in the change's transaction, so it must be fast. */
    public interface ChangeListener {
        void onChange(Store store, AuthenticatedCaller by, List<DocumentEdit> edits);
    }

    /** Returns the store of one caller, who can read everything but change only what the access key permits. */
    public Store storeFor(AuthenticatedCaller caller, String url) {
        return new SqlStore(database, url) {
            @Override
            protected void apply(StoreChanges changes, Handle transaction) {
                StoreChangeProcessor.this.apply(caller, url, changes.byAddress());
            }

            @Override
            public Optional<String> authenticatedUser() {
                return Optional.of(caller.owner());
            }
        };
    }

    /** Returns how many documents changed. A document that already has the requested content is skipped. */
    public int apply(AuthenticatedCaller caller, String url, Map<DocumentAddress, Optional<JsonNode>> documents) {
        Store store = new SqlStore(database, url);
        return database.write(transaction -> {
            Map<DocumentAddress, DocumentEdit> requested = toEdits(documents);
            List<DocumentEdit> edits = requested.values().stream()
                    .map(new DocumentEditAuthorizer(caller, requested, database.now())::authorize)
                    .toList();
            write(edits, store, transaction);
            new ChangeIntegrityCheck(store, edits).requireGenuineApprovals();
            writeAuditLog(caller, edits, DocumentEdit::auditAction);
            listeners.forEach(listener -> listener.onChange(store, caller, edits));
            return edits.size();
        });
    }

    /** Like {@link #apply}, but for documents copied from another store: their authors and timestamps are kept. */
    public int restore(AuthenticatedCaller caller, String url, Map<DocumentAddress, Optional<JsonNode>> documents) {
        caller.require(AccessScope.ADMIN);
        return database.write(transaction -> {
            List<DocumentEdit> edits = List.copyOf(toEdits(documents).values());
            write(edits, new SqlStore(database, url), transaction);
            writeAuditLog(caller, edits, edit -> "push");
            return edits.size();
        });
    }

    private Map<DocumentAddress, DocumentEdit> toEdits(Map<DocumentAddress, Optional<JsonNode>> documents) {
        Map<DocumentAddress, DocumentEdit> edits = new LinkedHashMap<>();
        documents.forEach((address, document) -> {
            Optional<DocumentTable.Row> row = new DocumentTable(database).find(address);
            if (!row.map(DocumentTable.Row::body).equals(document.map(Json::compact))) {
                JsonNode before = row.map(DocumentTable.Row::document).orElse(MissingNode.getInstance());
                edits.put(address, new DocumentEdit(address, before, document.orElse(MissingNode.getInstance())));
            }
        });
        return edits;
    }

    private void write(List<DocumentEdit> edits, Store store, Handle transaction) {
        Map<DocumentAddress, Optional<JsonNode>> documents = new LinkedHashMap<>();
        edits.forEach(
                edit -> documents.put(edit.address(), Optional.of(edit.after()).filter(after -> !edit.isRemoval())));
        new DocumentTable(database).write(documents, transaction);
        new ChangeIntegrityCheck(store, edits).requireReadable();
    }

    private void writeAuditLog(
            AuthenticatedCaller caller, List<DocumentEdit> edits, Function<DocumentEdit, String> action) {
        Map<List<String>, List<String>> paths = new LinkedHashMap<>();
        for (DocumentEdit edit : edits) {
            List<String> entry = List.of(action.apply(edit), edit.service());
            paths.computeIfAbsent(entry, first -> new ArrayList<>())
                    .add(edit.address().path());
        }
        paths.forEach((entry, subjects) -> new AuditLog(database).add(caller, entry.get(0), entry.get(1), subjects));
    }
}
