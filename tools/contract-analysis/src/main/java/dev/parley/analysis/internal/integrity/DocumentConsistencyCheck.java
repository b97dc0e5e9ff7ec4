package dev.parley.analysis.internal.integrity;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.ProbedResponseFields;
import dev.parley.internal.fixture.TestFixturesByBranch;
import dev.parley.internal.fixture.result.ReplayResultRepository;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoreRestoreHint;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.store.StoredNameSet;
import dev.parley.internal.version.PublicationMetadata;
import dev.parley.internal.version.PublishedFixtureReference;
import dev.parley.internal.version.PublishedSpecRepository;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.deployment.DeploymentRepository;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Checks that a store is readable and consistent, because a half-merged folder could hide a reason not to deploy. */
public record DocumentConsistencyCheck(Store store) {
    /** Throws for the first document that is damaged, or that is missing although another document requires it. */
    public void run() {
        check(store::inspect);
    }

    /**
     * Checks only some documents, such as those that a change has just written. {@code source} supplies the documents
     * of each kind. For a kind without a check of its own, the format version is checked.
     */
    public void check(BiConsumer<DocumentKind, Consumer<StoredDocument>> source) {
        Set<String> present = new HashSet<>();
        Map<DocumentKind, Consumer<StoredDocument>> checks = new LinkedHashMap<>();
        checks.put(DocumentKind.FIXTURES, new FixtureRepository(store)::read);
        checks.put(DocumentKind.RESULTS, new ReplayResultRepository(store)::passed);
        checks.put(DocumentKind.TESTS, TestFixturesByBranch::of);
        checks.put(DocumentKind.PROBES, ProbedResponseFields::of);
        checks.put(DocumentKind.FIXTURE_COPIES, copy -> PublishedFixtureReference.requireUnmodifiedCopy(copy, store));
        checks.put(DocumentKind.SPECS, PublishedSpecRepository::verifiedTree);
        checks.put(DocumentKind.PUBLICATIONS, PublicationMetadata::read);
        checks.put(DocumentKind.VERSIONS, stored -> {
            PublishedVersion version = PublishedVersion.read(stored, store);
            requireIndexed(version);
            present.add(version.service());
        });
        checks.put(DocumentKind.DEPLOYMENTS, this::requireEnvironmentAndVersion);
        checks.put(DocumentKind.ENVIRONMENTS, new DeploymentRepository(store).environments()::readName);
        checks.put(DocumentKind.SERVICES, name -> requireServiceExists(name, present));
        checks.put(DocumentKind.CONSUMERS, name -> requireServiceExists(name, present));
        checks.put(DocumentKind.RECEIPTS, new DeploymentReceipts(store)::requireEvent);
        DocumentKind.known().forEach(kind -> checks.putIfAbsent(kind, StoredDocument::requireReadable));
        checks.forEach(source);
    }

    /**
     * Publication metadata is written before the service's name, so a first publication that is in progress, or was
     * killed, is not reported as damage.
     */
    private void requireServiceExists(StoredDocument name, Set<String> present) {
        DocumentAddress address = DocumentAddress.of(name);
        String service = new StoredNameSet(store, address.service(), address.kind()).readName(name);
        Predicate<DocumentKind> hasNone =
                kind -> store.findFirst(DocumentSelector.of(service, kind)).isEmpty();
        if (present.add(service) && hasNone.test(DocumentKind.PUBLICATIONS) && hasNone.test(DocumentKind.VERSIONS)) {
            throw new ParleyException(name.location() + " names the service \"" + service
                    + "\", but its folder, with all its versions, is missing. "
                    + StoreRestoreHint.sentence(store.location())
                    + " If the service is gone for good, delete this file too.");
        }
    }

    private void requireIndexed(PublishedVersion version) {
        VersionRepository versions = new VersionRepository(store);
        requireName(versions.services(), version.service(), version.toString());
        for (String provider : version.requiredServices()) {
            requireName(versions.consumersOf(provider), version.service(), version.toString());
        }
    }

    private void requireEnvironmentAndVersion(StoredDocument stored) {
        DeploymentEvent event = DeploymentEvent.read(stored, store);
        DeploymentRepository deployments = new DeploymentRepository(store);
        requireName(deployments.environments(), event.environment(), stored.location());
        if (store.locate(event.key(DeploymentEvent.LIVE_PREFIX)).equalsIgnoreCase(stored.location())) {
            deployments.versionOf(event);
        }
    }

    private static void requireName(StoredNameSet names, String name, String writtenWith) {
        if (!names.contains(name)) {
            throw new ParleyException(names.locate(name) + " is missing, though it was written with " + writtenWith
                    + ". "
                    + StoreRestoreHint.sentenceForPartialWrite(names.store().location()));
        }
    }
}
