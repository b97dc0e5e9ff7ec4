package dev.parley.internal.version;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.Frozen;
import dev.parley.internal.fixture.Results;
import dev.parley.internal.fixture.Shelf;
import dev.parley.internal.store.Names;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Makes sure that a store can be read whole. A half-merged folder could otherwise seem to hold no objection. */
public record Audit(Store store) {
    /** Throws for the first document that is damaged, or missing though another needs it. */
    public void run() {
        new Shelf(store).inspect();
        new Results(store).inspect();
        Set<String> present = new HashSet<>();
        store.inspect(Stamp.KIND, Stamp::read);
        store.inspect(Published.KIND, stored -> {
            Published version = Published.read(stored, store);
            requireListed(version);
            present.add(version.service());
        });
        store.inspect(Event.KIND, stored -> requireKnown(Event.read(stored, store), stored));
        store.inspect(Deployments.ENVIRONMENTS, stored -> stored.text(stored.readable(), "name"));
        for (String kind : List.of(Versions.SERVICES, Versions.CONSUMERS)) {
            store.inspect(kind, stored -> requirePresent(stored, present));
        }
        for (String kind : List.of("tests", "previews", "probes", Frozen.KIND, SpecCopies.KIND)) {
            store.inspect(kind, Stored::readable);
        }
    }

    /** A stamp is written before any name, so a first publication that is under way, or was killed, is no damage. */
    private void requirePresent(Stored name, Set<String> present) {
        String service = name.text(name.readable(), "name");
        if (present.add(service)
                && Stream.of(Stamp.KIND, Published.KIND)
                        .allMatch(
                                kind -> store.find(Selection.of(service, kind)).isEmpty())) {
            throw new ParleyException(name.location() + " names the service \"" + service
                    + "\", but its folder, with all its versions, is missing."
                    + " Restore it from version control. If the service is gone for good, delete this file too.");
        }
    }

    private void requireListed(Published version) {
        Versions versions = new Versions(store);
        require(versions.services(), version.service(), version.toString());
        version.providers()
                .forEach(provider -> require(versions.consumersOf(provider), version.service(), version.toString()));
    }

    private void requireKnown(Event event, Stored stored) {
        Deployments deployments = new Deployments(store);
        require(deployments.environments(), event.environment(), stored.location());
        if (store.locate(event.key(Event.LIVE)).equalsIgnoreCase(stored.location())) {
            deployments.versionOf(event);
        }
    }

    private static void require(Names names, String name, String witness) {
        if (!names.has(name)) {
            throw new ParleyException(names.locate(name) + " is missing, though it was written with " + witness
                    + ". Restore it from version control, and always commit the whole store.");
        }
    }
}
