package dev.parley.internal.version;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.store.Names;
import dev.parley.internal.store.Restore;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.text.Shell;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads which versions are live in which environment. When a deployment ends, its document is only renamed from
 * {@code live-} to {@code past-}. So live versions can be read without the history, and git can merge the same rename
 * from several branches.
 */
public record Deployments(Store store) {
    static final String ENVIRONMENTS = "environments";

    public Names environments() {
        return Names.ofAll(store, ENVIRONMENTS);
    }

    /** Returns whether the environment is new. */
    public boolean addEnvironment(String name) {
        return store.change(changes -> environments().add(name, changes));
    }

    public void requireEnvironment(String name) {
        if (!environments().has(name)) {
            throw new ParleyException(store.location() + " has no environment \"" + name + "\"."
                    + Nearest.hint(name, environments().all())
                    + " If the name and the store are right, run `parley environments add "
                    + Shell.word(name) + "`.");
        }
    }

    /** The deployments and releases that are still live, newest first. A null argument matches anything. */
    public List<Event> live(@Nullable String service, @Nullable String environment) {
        return find(service, environment, Event.LIVE);
    }

    /** Every event, newest first. */
    public List<Event> history(@Nullable String service, @Nullable String environment) {
        return find(service, environment, "");
    }

    /** A service's live versions, the most recently deployed or released first. */
    public List<Published> liveVersions(String service, @Nullable String environment) {
        return live(service, environment).stream()
                .map(this::versionOf)
                .distinct()
                .toList();
    }

    /** The live versions that depend on fixtures of a provider. */
    public List<Published> liveConsumers(String provider, @Nullable String environment) {
        return liveDependents(provider, environment).stream()
                .filter(version -> version.providers().contains(provider))
                .toList();
    }

    /** The live versions that depend on fixtures of a provider, or declare it as a dependency in their manifest. */
    public List<Published> liveDependents(String provider, @Nullable String environment) {
        Set<String> consumers = new Versions(store).consumersOf(provider).all();
        return consumers.stream()
                .flatMap(consumer -> liveVersions(consumer, environment).stream())
                .filter(version -> version.needed().contains(provider))
                .toList();
    }

    public Published versionOf(Event event) {
        return new Versions(store)
                .find(event.service(), event.version())
                .orElseThrow(() -> new ParleyException(
                        store.locate(Published.key(event.service(), event.version())) + " is missing, though "
                                + event.service() + " " + event.version() + " was " + StoredFixture.word(event.action())
                                + " in " + event.environment()
                                + ". " + Restore.advice(store.location())));
    }

    private List<Event> find(@Nullable String service, @Nullable String environment, String state) {
        return store.find(new Selection(service, Event.KIND, environment, state)).stream()
                .map(stored -> Event.read(stored, store))
                .filter(event -> (service == null || service.equals(event.service()))
                        && (environment == null || environment.equals(event.environment())))
                .distinct()
                .sorted(Event.NEWEST_FIRST)
                .toList();
    }
}
