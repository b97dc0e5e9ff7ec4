package dev.parley.registry.internal.database;

import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentPage;
import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoreChanges;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.store.StoredKindsAndProtocols;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;

/** The {@link Store} in a registry's database. It checks no permissions: see {@code StoreChangeProcessor}. */
public class SqlStore implements Store {
    private final DocumentTable table;
    private final String url;

    /** The URL is the registry's, as messages to the caller show it. */
    public SqlStore(RegistryDatabase database, String url) {
        this.table = new DocumentTable(database);
        this.url = url;
    }

    @Override
    public Optional<StoredDocument> read(DocumentKey key) {
        return table.find(DocumentAddress.of(key)).map(this::toStored);
    }

    @Override
    public List<StoredDocument> find(DocumentSelector selection) {
        return toStored(table.findAll(new DocumentSqlQuery(selection, false)));
    }

    @Override
    public DocumentPage page(DocumentSelector selection, DocumentPageRequest paging) {
        DocumentTable.RowPage page = table.page(Optional.of(selection), paging);
        return new DocumentPage(toStored(page.rows()), page.next());
    }

    @Override
    public StoredKindsAndProtocols inventory(String service) {
        DocumentSqlQuery fixtures = new DocumentSqlQuery(DocumentSelector.of(service, DocumentKind.FIXTURES), false);
        return StoredKindsAndProtocols.of(
                StoredKindsAndProtocols.findKinds(service, table::firstAfter),
                toStored(table.findAll(fixtures.withField("protocol"))));
    }

    @Override
    public <T> T change(Function<StoreChanges, T> work) {
        return table.database().write(transaction -> {
            StoreChanges changes = new StoreChanges();
            T result = work.apply(changes);
            apply(changes, transaction);
            return result;
        });
    }

    protected void apply(StoreChanges changes, Handle transaction) {
        table.write(changes.byAddress(), transaction);
    }

    @Override
    public String locate(DocumentKey key) {
        return DocumentAddress.of(key).urlIn(url);
    }

    @Override
    public String location() {
        return url;
    }

    @Override
    public String identity() {
        return url;
    }

    private List<StoredDocument> toStored(List<DocumentTable.Row> rows) {
        return rows.stream().map(this::toStored).toList();
    }

    private StoredDocument toStored(DocumentTable.Row row) {
        return new StoredDocument(row.document(), row.address().urlIn(url));
    }
}
