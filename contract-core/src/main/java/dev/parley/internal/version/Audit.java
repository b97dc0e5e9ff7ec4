package dev.parley.internal.version;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.Frozen;
import dev.parley.internal.fixture.Results;
import dev.parley.internal.fixture.Shelf;
import dev.parley.internal.store.Names;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import java.util.List;

/** Makes sure that a store can be read whole. A half-merged folder could otherwise seem to hold no objection. */
public record Audit(Store store) {
    /** Throws for the first document that is damaged, or missing though another needs it. */
    public void run() {
        new Shelf(store).inspect();
        new Results(store).inspect();
        store.inspect(Published.KIND, stored -> requireListed(Published.read(stored, store)));
        store.inspect(Event.KIND, stored -> requireKnown(Event.read(stored, store), stored));
        for (String kind : List.of(Versions.CONSUMERS, Versions.SERVICES, Deployments.ENVIRONMENTS)) {
            store.inspect(kind, stored -> stored.text(stored.readable(), "name"));
        }
        for (String kind : List.of("tests", "previews", "probes", Frozen.KIND, SpecCopies.KIND)) {
            store.inspect(kind, Stored::readable);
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
