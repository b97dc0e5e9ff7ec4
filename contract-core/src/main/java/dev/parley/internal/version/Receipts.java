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
 * Keeps a second record of each deployment and release in a folder store. Without it, a lost event file would make a
 * version appear not to be live, and nothing would protect that version. A receipt never changes, so branches merge
 * cleanly. A registry needs no receipts.
 */
record Receipts(Store store) {
    static final String KIND = "receipts";

    /** Call this after writing the event, so that a crash never leaves a receipt without its event. */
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

    /** The key of an event's receipt, for code that removes the event on purpose. */
    static Key key(Event event) {
        return new Key("_all", KIND, event.environment(), event.key("at").name());
    }

    /**
     * Throws if the event of a receipt is missing. An event that ends gets its new name before it loses the old one, so
     * the old name is checked first. A service that was removed permanently is ignored.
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
                    + " is missing, and there is no past- file for it, so it is not known what is live. Restore it from version control."
                    + " If it was deleted on purpose, delete " + receipt.location() + " too.");
        }
    }
}
