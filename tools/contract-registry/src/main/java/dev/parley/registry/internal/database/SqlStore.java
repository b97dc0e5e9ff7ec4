package dev.parley.registry.internal.database;

import dev.parley.internal.store.Address;
import dev.parley.internal.store.Changes;
import dev.parley.internal.store.Key;
import dev.parley.internal.store.Page;
import dev.parley.internal.store.Paging;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The {@link Store} in a registry's database. It checks no permissions, so requests must write through
 * {@code StoreChangeProcessor} instead.
 *
 * @param url the registry's URL as shown in messages to the caller
 */
public record SqlStore(Database database, String url) implements Store {

    @Override
    public Optional<Stored> read(Key key) {
        return rows().at(Address.of(key)).map(this::stored);
    }

    @Override
    public List<Stored> find(Selection selection) {
        return rows().all(selection).stream().map(this::stored).toList();
    }

    @Override
    public Page page(Selection selection, Paging paging) {
        Rows.RowPage page = rows().page(Optional.of(selection), paging);
        return new Page(page.rows().stream().map(this::stored).toList(), page.next());
    }

    @Override
    public <T> T change(Function<Changes, T> work) {
        return database.write(transaction -> {
            Changes changes = new Changes();
            T result = work.apply(changes);
            rows().write(changes.byAddress(), transaction);
            return result;
        });
    }

    @Override
    public String locate(Key key) {
        return Address.of(key).in(url);
    }

    @Override
    public String location() {
        return url;
    }

    @Override
    public String identity() {
        return url;
    }

    private Rows rows() {
        return new Rows(database);
    }

    private Stored stored(Rows.Row row) {
        return new Stored(row.document(), row.address().in(url));
    }
}
