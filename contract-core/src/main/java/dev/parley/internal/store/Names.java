package dev.parley.internal.store;

import java.util.Set;
import java.util.TreeSet;

/**
 * A set of names in a store. Each name is a separate document with fixed content, so two branches can add any names,
 * even the same ones, without a merge conflict.
 */
public record Names(Store store, String service, String kind) {
    private static final String GROUP = "names";

    /** A set that does not belong to a single service. */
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

    /** Returns whether the name is new. */
    public boolean add(String name, Changes changes) {
        boolean isNew = !has(name);
        if (isNew) {
            changes.put(key(name), Stored.blank().put("name", name));
        }
        return isNew;
    }

    /** The location of a name's document, for messages. */
    public String locate(String name) {
        return store.locate(key(name));
    }

    /** Reads the name from one of the set's documents. */
    public String name(Stored stored) {
        String name = stored.text(stored.readable(), "name");
        stored.requireAt(key(name), store);
        return name;
    }

    private Key key(String name) {
        return new Key(service, kind, GROUP, name);
    }
}
