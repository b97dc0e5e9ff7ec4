package dev.parley.internal.version.deployment;

import dev.parley.ParleyException;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoreRestoreHint;
import dev.parley.internal.store.StoredNameSet;
import dev.parley.internal.text.EnumNames;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.ShellQuoting;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.internal.version.VersionRepository;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads which versions are live in which environment. When a deployment ends, its document is only renamed from
 * {@code live-} to {@code past-}. So live versions can be read without the history, and git can merge the same rename
 * from several branches.
 */
public record DeploymentRepository(Store store) {

    public StoredNameSet environments() {
        return StoredNameSet.global(store, DocumentKind.ENVIRONMENTS);
    }

    /** Returns whether the environment is new. */
    public boolean addEnvironment(String name) {
        return store.change(changes -> environments().add(name, changes));
    }

    public void requireEnvironment(String name) {
        if (!environments().contains(name)) {
            throw new ParleyException(store.location() + " has no environment \"" + name + "\"."
                    + NameSuggestions.hint(name, environments().all())
                    + " If the name and the store are right, run `parley environments add "
                    + ShellQuoting.quote(name) + "`.");
        }
    }

    /** The deployments and releases that are still live, newest first. A null argument matches anything. */
    public List<DeploymentEvent> liveEvents(@Nullable String service, @Nullable String environment) {
        return find(service, environment, DeploymentEvent.LIVE_PREFIX);
    }

    /** Every event, newest first. */
    public List<DeploymentEvent> history(@Nullable String service, @Nullable String environment) {
        return find(service, environment, "");
    }

    /** A service's live versions, the most recently deployed or released first. */
    public List<PublishedVersion> liveVersions(String service, @Nullable String environment) {
        return liveEvents(service, environment).stream()
                .map(this::versionOf)
                .distinct()
                .toList();
    }

    /** The live versions that depend on fixtures of a provider. */
    public List<PublishedVersion> liveConsumers(String provider, @Nullable String environment) {
        return liveDependents(provider, environment).stream()
                .filter(version -> version.providers().contains(provider))
                .toList();
    }

    /** The live versions that depend on fixtures of a provider, or declare it as a dependency in their manifest. */
    public List<PublishedVersion> liveDependents(String provider, @Nullable String environment) {
        VersionRepository versions = new VersionRepository(store);
        return versions.consumersOf(provider).all().stream()
                .flatMap(consumer -> liveVersions(consumer, environment).stream())
                .filter(version -> version.requiredServices().contains(provider))
                .toList();
    }

    public PublishedVersion versionOf(DeploymentEvent event) {
        String service = event.service();
        String version = event.version();
        return new VersionRepository(store)
                .find(service, version)
                .orElseThrow(() -> new ParleyException(store.locate(PublishedVersion.key(service, version))
                        + " is missing, though " + service + " " + version + " was " + EnumNames.of(event.action())
                        + " in " + event.environment() + ". " + StoreRestoreHint.sentence(store.location())));
    }

    private List<DeploymentEvent> find(@Nullable String service, @Nullable String environment, String namePrefix) {
        return store.find(new DocumentSelector(service, DocumentKind.DEPLOYMENTS, environment, namePrefix)).stream()
                .map(stored -> DeploymentEvent.read(stored, store))
                .filter(event -> (service == null || service.equals(event.service()))
                        && (environment == null || environment.equals(event.environment())))
                .distinct()
                .sorted(DeploymentEvent.NEWEST_FIRST)
                .toList();
    }
}
