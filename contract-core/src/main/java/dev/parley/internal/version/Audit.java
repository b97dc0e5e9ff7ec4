package dev.parley.internal.version;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.Branches;
import dev.parley.internal.fixture.Frozen;
import dev.parley.internal.fixture.ProbeRecord;
import dev.parley.internal.fixture.Results;
import dev.parley.internal.fixture.Shelf;
import dev.parley.internal.store.Address;
import dev.parley.internal.store.Names;
import dev.parley.internal.store.Paging;
import dev.parley.internal.store.Restore;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.Stored;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Checks that the documents of a store are readable and consistent. Otherwise a half-merged folder could hide a reason
 * not to deploy.
 */
public record Audit(Store store) {
    /** Throws for the first document that is damaged, or that is missing although another document requires it. */
    public void run() {
        check(store::inspect);
    }

    /**
     * Checks only some documents, such as those that a change has just written. {@code source} supplies the documents
     * of each kind.
     */
    public void check(BiConsumer<String, Consumer<Stored>> source) {
        source.accept("fixtures", new Shelf(store)::read);
        source.accept("results", new Results(store)::passed);
        source.accept("tests", Branches::of);
        source.accept("probes", ProbeRecord::of);
        source.accept(Frozen.KIND, stored -> Frozen.requireTrueCopy(stored, store));
        source.accept(SpecCopies.KIND, SpecCopies::treeOf);
        source.accept("previews", Stored::readable);
        source.accept("manifests", Stored::readable);
        Set<String> present = new HashSet<>();
        source.accept(Stamp.KIND, Stamp::read);
        source.accept(Published.KIND, stored -> {
            Published version = Published.read(stored, store);
            requireListed(version);
            present.add(version.service());
        });
        source.accept(Event.KIND, stored -> requireKnown(Event.read(stored, store), stored));
        source.accept(Deployments.ENVIRONMENTS, new Deployments(store).environments()::name);
        for (String kind : List.of(Versions.SERVICES, Versions.CONSUMERS)) {
            source.accept(
                    kind,
                    stored -> requirePresent(
                            new Names(store, Address.of(stored).service(), kind).name(stored), stored, present));
        }
        source.accept(Receipts.KIND, new Receipts(store)::requireEvent);
    }

    /**
     * Publication metadata is written before the service's name, so a first publication that is in progress, or was
     * killed, is not reported as damage.
     */
    private void requirePresent(String service, Stored name, Set<String> present) {
        if (present.add(service)
                && Stream.of(Stamp.KIND, Published.KIND)
                        .allMatch(kind -> store.page(Selection.of(service, kind), Paging.byAddress("", 1))
                                .items()
                                .isEmpty())) {
            throw new ParleyException(name.location() + " names the service \"" + service
                    + "\", but its folder, with all its versions, is missing."
                    + " " + Restore.advice(store.location())
                    + " If the service is gone for good, delete this file too.");
        }
    }

    private void requireListed(Published version) {
        Versions versions = new Versions(store);
        require(versions.services(), version.service(), version.toString());
        version.needed()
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
            throw new ParleyException(names.locate(name) + " is missing, though it was written with " + witness + ". "
                    + Restore.adviceOnPart(names.store().location()));
        }
    }
}
