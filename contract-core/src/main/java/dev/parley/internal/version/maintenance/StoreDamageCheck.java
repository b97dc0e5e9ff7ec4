package dev.parley.internal.version.maintenance;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.ProbedResponseFields;
import dev.parley.internal.fixture.TestFixturesByBranch;
import dev.parley.internal.fixture.result.ReplayResultRepository;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentPageRequest;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.RestoreAdvice;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.store.StoredNameSet;
import dev.parley.internal.version.PublicationMetadata;
import dev.parley.internal.version.PublishedFixtureReference;
import dev.parley.internal.version.PublishedSpecRepository;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import dev.parley.internal.version.deployment.DeploymentEvent;
import dev.parley.internal.version.deployment.DeploymentRepository;
import dev.parley.internal.version.rollout.DeploymentReceipts;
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
public record StoreDamageCheck(Store store) {
    /** Throws for the first document that is damaged, or that is missing although another document requires it. */
    public void run() {
        check(store::inspect);
    }

    /**
     * Checks only some documents, such as those that a change has just written. {@code source} supplies the documents
     * of each kind.
     */
    public void check(BiConsumer<String, Consumer<StoredDocument>> source) {
        source.accept("fixtures", new FixtureRepository(store)::read);
        source.accept("results", new ReplayResultRepository(store)::passed);
        source.accept("tests", TestFixturesByBranch::of);
        source.accept("probes", ProbedResponseFields::of);
        source.accept(
                PublishedFixtureReference.KIND,
                stored -> PublishedFixtureReference.requireUnmodifiedCopy(stored, store));
        source.accept(PublishedSpecRepository.KIND, PublishedSpecRepository::verifiedTree);
        source.accept("previews", StoredDocument::requireReadable);
        source.accept("manifests", StoredDocument::requireReadable);
        Set<String> present = new HashSet<>();
        source.accept(PublicationMetadata.KIND, PublicationMetadata::read);
        source.accept(PublishedVersion.KIND, stored -> {
            PublishedVersion version = PublishedVersion.read(stored, store);
            requireIndexed(version);
            present.add(version.service());
        });
        source.accept(
                DeploymentEvent.KIND,
                stored -> requireEnvironmentAndVersion(DeploymentEvent.read(stored, store), stored));
        source.accept(DeploymentRepository.ENVIRONMENTS, new DeploymentRepository(store).environments()::readName);
        for (String kind : List.of(VersionRepository.SERVICES, VersionRepository.CONSUMERS)) {
            source.accept(
                    kind,
                    stored -> requireServiceExists(
                            new StoredNameSet(store, DocumentAddress.of(stored).service(), kind).readName(stored),
                            stored,
                            present));
        }
        source.accept(DeploymentReceipts.KIND, new DeploymentReceipts(store)::requireEvent);
    }

    /**
     * Publication metadata is written before the service's name, so a first publication that is in progress, or was
     * killed, is not reported as damage.
     */
    private void requireServiceExists(String service, StoredDocument name, Set<String> present) {
        if (present.add(service)
                && Stream.of(PublicationMetadata.KIND, PublishedVersion.KIND)
                        .allMatch(kind -> store.page(
                                        DocumentSelector.of(service, kind), DocumentPageRequest.byAddress("", 1))
                                .items()
                                .isEmpty())) {
            throw new ParleyException(name.location() + " names the service \"" + service
                    + "\", but its folder, with all its versions, is missing."
                    + " " + RestoreAdvice.sentence(store.location())
                    + " If the service is gone for good, delete this file too.");
        }
    }

    private void requireIndexed(PublishedVersion version) {
        VersionRepository versions = new VersionRepository(store);
        requireName(versions.services(), version.service(), version.toString());
        version.requiredServices()
                .forEach(
                        provider -> requireName(versions.consumersOf(provider), version.service(), version.toString()));
    }

    private void requireEnvironmentAndVersion(DeploymentEvent event, StoredDocument stored) {
        DeploymentRepository deployments = new DeploymentRepository(store);
        requireName(deployments.environments(), event.environment(), stored.location());
        if (store.locate(event.key(DeploymentEvent.LIVE_PREFIX)).equalsIgnoreCase(stored.location())) {
            deployments.versionOf(event);
        }
    }

    private static void requireName(StoredNameSet names, String name, String writtenWith) {
        if (!names.contains(name)) {
            throw new ParleyException(names.locate(name) + " is missing, though it was written with " + writtenWith
                    + ". " + RestoreAdvice.sentenceForPartialWrite(names.store().location()));
        }
    }
}
