package dev.parley.internal.offline;

import static java.util.Objects.requireNonNull;

import dev.parley.ParleyException;
import dev.parley.internal.project.Setting;
import dev.parley.internal.remote.Snapshot;
import dev.parley.internal.remote.Unreachable;
import dev.parley.internal.remote.View;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.store.Key;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Stored;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The cached part of a registry that one mock reads: its provider's fixtures and spec, and its consumer's test records
 * and probe results. While the registry is down, it returns the last cached data. If nothing is cached, it throws:
 * otherwise responses and drafts would differ from those of other runs, and a mistyped URL would go unnoticed.
 */
public final class WorkingCopy extends View {
    private final Connection connection;
    private final String provider;
    private final String consumer;
    private final boolean mayBeOld;
    private final Map<String, CopiedList> lists = new HashMap<>();

    WorkingCopy(Connection connection, String provider, String consumer, boolean mayBeOld) {
        super(connection.remote());
        this.connection = connection;
        this.provider = provider;
        this.consumer = consumer;
        this.mayBeOld = mayBeOld;
        lists.put("fixtures", CopiedList.of(connection, Selection.of(provider, "fixtures")));
        for (String kind : List.of("tests", "probes")) {
            lists.put(kind, CopiedList.of(connection, new Selection(provider, kind, consumer, "")));
        }
    }

    /**
     * Fetches the data now, so that a wrong API key fails when the mock starts, and no request of the test has to wait.
     */
    public void prepare(boolean serves, boolean recordsTests) {
        if (serves || recordsTests) {
            list("fixtures");
        }
        if (recordsTests) {
            list("tests");
            list("probes");
        }
    }

    public OpenApi spec() {
        CopiedSpec spec = CopiedSpec.of(connection, provider);
        return currentOrLast(spec::current, spec::last);
    }

    /** The outbox for this mock's recordings. */
    public Outbox outbox() {
        return Outbox.of(connection, new Waiting.Contract(provider, consumer));
    }

    @Override
    public Optional<Stored> read(Key key) {
        return list(key.kind()).read(key);
    }

    @Override
    public List<Stored> find(Selection selection) {
        return new ArrayList<>(list(selection.kind()).find(selection));
    }

    private Snapshot list(String kind) {
        CopiedList list = requireNonNull(lists.get(kind), kind);
        return currentOrLast(list::current, list::last);
    }

    private <T> T currentOrLast(Supplier<T> current, Supplier<Optional<T>> last) {
        try {
            return current.get();
        } catch (Unreachable e) {
            if (!mayBeOld) {
                throw new ParleyException(
                        e.getMessage() + " " + Setting.RECORD
                                + " is frozen, and only the registry knows what is approved now.",
                        e);
            }
            T known = last.get()
                    .orElseThrow(() -> new ParleyException(
                            e.getMessage() + " There is no copy for " + provider
                                    + " in " + connection.folder()
                                    + " to run from; a run that reaches the registry leaves one."
                                    + " To run without the registry, name a folder in " + Setting.STORE + ".",
                            e));
            connection.link().warnOffline(e, connection.folder());
            return known;
        }
    }
}
