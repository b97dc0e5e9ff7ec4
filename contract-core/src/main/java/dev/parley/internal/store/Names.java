package dev.parley.internal.store;

import java.util.Set;
import java.util.TreeSet;

/**
 * A set of names. Each is a document of its own that is the same wherever it is written, so that two branches may add
 * any names, also the same ones.
 */
public record Names(Store store, String service, String kind) {
    private static final String GROUP = "names";

    /** A set that belongs to no one service. */
    public static Names ofAll(Store store, String kind) {
        return new Names(store, "_all", kind);
    }

    public boolean has(String name) {
        return store.read(key(name)).map(this::name).isPresent();
    }

    public Set<String> all() {
        Set<String> names = new TreeSet<>();
        store.find(new Selection(service, kind, GROUP, "")).forEach(stored -> names.add(name(stored)));
        return names;
    }

    /** Returns whether it is new. */
    public boolean add(String name, Changes changes) {
        boolean isNew = !has(name);
        if (isNew) {
            changes.put(key(name), Stored.blank().put("name", name));
        }
        return isNew;
    }

    /** Where a person finds a name's document. */
    public String locate(String name) {
        return store.locate(key(name));
    }

    /** The name in one of its documents. */
    public String name(Stored stored) {
        String name = stored.text(stored.readable(), "name");
        stored.requireAt(key(name), store);
        return name;
    }

    private Key key(String name) {
        return new Key(service, kind, GROUP, name);
    }
}
