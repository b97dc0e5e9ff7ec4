package dev.parley.internal.store;

import java.util.Set;
import java.util.TreeSet;

/** A set of names in a store. Each is a document with fixed content, so two branches can add names without conflict. */
public record StoredNameSet(Store store, String service, DocumentKind kind) {
    /** The service under which documents are stored that concern every service. */
    public static final String ALL_SERVICES = "_all";

    private static final String GROUP = "names";

    /** A set that does not belong to a single service. */
    public static StoredNameSet global(Store store, DocumentKind kind) {
        return new StoredNameSet(store, ALL_SERVICES, kind);
    }

    public boolean contains(String name) {
        return store.read(key(name)).map(this::readName).isPresent();
    }

    public Set<String> all() {
        Set<String> names = new TreeSet<>();
        store.find(DocumentSelector.of(service, kind, GROUP)).forEach(stored -> names.add(readName(stored)));
        return names;
    }

    /** Returns whether the name is new. */
    public boolean add(String name, StoreChanges changes) {
        boolean isNew = !contains(name);
        if (isNew) {
            changes.put(key(name), StoredDocument.newDocument().put("name", name));
        }
        return isNew;
    }

    /** The location of a name's document, for messages. */
    public String locate(String name) {
        return store.locate(key(name));
    }

    /** Reads the name from one of the set's documents. */
    public String readName(StoredDocument stored) {
        String name = stored.requireText("name");
        stored.requireLocation(key(name), store);
        return name;
    }

    private DocumentKey key(String name) {
        return new DocumentKey(service, kind, GROUP, name);
    }
}
