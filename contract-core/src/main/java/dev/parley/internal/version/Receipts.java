package dev.parley.internal.version;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.store.Changes;
import dev.parley.internal.store.FolderStore;
import dev.parley.internal.store.Key;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import java.util.List;
import java.util.stream.Stream;

/**
 * A second trace of each deployment and release. If an event's file were lost from a folder, its version would seem not
 * to be live, and nothing would protect it. A receipt never changes, so branches merge. A registry needs none.
 */
record Receipts(Store store) {
    static final String KIND = "receipts";

    /** Put it after the event, so that a crash leaves no receipt without one. */
    void put(Event event, Changes changes) {
        if (store instanceof FolderStore) {
            Key live = event.key(Event.LIVE);
            changes.put(
                    key(event),
                    Stored.blank()
                            .put("service", live.service())
                            .put("environment", live.group())
                            .put("event", live.name().substring(Event.LIVE.length())));
        }
    }

    /** For whoever removes an event on purpose. */
    static Key key(Event event) {
        return new Key("_all", KIND, event.environment(), event.key("at").name());
    }

    /**
     * An event that ends gets its new name before it loses the old one, so the old one is looked for first. A service that
     * was removed for good has no name left.
     */
    void requireEvent(Stored receipt) {
        ObjectNode document = receipt.readable();
        List<Key> places = Stream.of(Event.LIVE, Event.PAST)
                .map(state -> new Key(
                        receipt.text(document, "service"),
                        Event.KIND,
                        receipt.text(document, "environment"),
                        state + receipt.text(document, "event")))
                .toList();
        if (places.stream().allMatch(place -> store.read(place).isEmpty())
                && new Versions(store).services().has(places.get(0).service())) {
            throw new ParleyException(store.locate(places.get(0))
                    + " is missing, and no past- file stands for it, so it is not known what is live. Restore it from version control."
                    + " If it was deleted on purpose, delete " + receipt.location() + " too.");
        }
    }
}
