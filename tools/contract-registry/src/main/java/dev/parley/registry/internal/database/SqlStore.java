package dev.parley.registry.internal.database;

import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKey;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentPage;
import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.ServiceInventory;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoreChanges;
import dev.parley.internal.store.StoredDocument;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The {@link Store} in a registry's database. It checks no permissions, so requests must write through
 * {@code StoreChangeProcessor} instead.
 *
 * @param url the registry's URL as shown in messages to the caller
 */
public record SqlStore(RegistryDatabase database, String url) implements Store {

    @Override
    public Optional<StoredDocument> read(DocumentKey key) {
        return table().find(DocumentAddress.of(key)).map(this::toStored);
    }

    @Override
    public List<StoredDocument> find(DocumentSelector selection) {
        return table().findAll(selection).stream().map(this::toStored).toList();
    }

    @Override
    public DocumentPage page(DocumentSelector selection, DocumentPageRequest paging) {
        DocumentTable.RowPage page = table().page(Optional.of(selection), paging);
        return new DocumentPage(page.rows().stream().map(this::toStored).toList(), page.next());
    }

    @Override
    public ServiceInventory inventory(String service) {
        return ServiceInventory.of(
                ServiceInventory.findKinds(service, table()::firstAfter),
                table().findWithField(DocumentSelector.of(service, DocumentKind.FIXTURES), "protocol").stream()
                        .map(this::toStored)
                        .toList());
    }

    @Override
    public <T> T change(Function<StoreChanges, T> work) {
        return database.write(transaction -> {
            StoreChanges changes = new StoreChanges();
            T result = work.apply(changes);
            table().write(changes.byAddress(), transaction);
            return result;
        });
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

    private DocumentTable table() {
        return new DocumentTable(database);
    }

    private StoredDocument toStored(DocumentTable.Row row) {
        return new StoredDocument(row.document(), row.address().urlIn(url));
    }
}
