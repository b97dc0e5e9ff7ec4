package dev.parley.analysis.internal.graph;

import dev.parley.internal.store.Page;
import dev.parley.internal.store.Paging;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import dev.parley.internal.version.Published;
import dev.parley.internal.version.Versions;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds a service's newest version of some sort, and reads none that is older. */
public final class Newest {
    private static final int LATER_PAGES = 100;

    private Newest() {}

    /** A publication that was killed has left a stamp and no version. */
    public static Optional<Published> of(Store store, String service, Predicate<Published> isWanted) {
        Optional<String> next = Optional.of("");
        while (next.isPresent()) {
            Page page = store.page(
                    Selection.of(service, "publications"),
                    Paging.newestFirst(next.get(), next.get().isEmpty() ? 1 : LATER_PAGES));
            for (Stored stamp : page.items()) {
                Optional<Published> found = new Versions(store)
                        .find(service, stamp.text(stamp.readable(), "version"))
                        .filter(isWanted);
                if (found.isPresent()) {
                    return found;
                }
            }
            next = page.next();
        }
        return Optional.empty();
    }
}
