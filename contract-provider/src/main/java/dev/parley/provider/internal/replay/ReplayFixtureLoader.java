package dev.parley.provider.internal.replay;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.protocol.Protocols;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.DocumentSelector;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.selection.ReplayFixtureSelector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Loads the fixtures of a provider that can be replayed, before filters and shards are applied. */
record ReplayFixtureLoader(Store store, String provider, ProjectContext project) {
    /**
     * Returns the HTTP fixtures to verify, followed by the drafts if previews are enabled. Another protocol's module
     * replays that protocol's fixtures, so it is an error if the module is missing.
     */
    List<StoredFixture> load() {
        if (provider.isBlank()) {
            return new ArrayList<>();
        }
        Optional<String> environment = project.get(Setting.ENVIRONMENT);
        List<StoredFixture> fixtures = new ArrayList<>(ReplayFixtureSelector.select(store, provider, environment));
        for (StoredFixture fixture : fixtures) {
            if (!fixture.hasKnownProtocol()) {
                throw new ParleyException("Nothing was verified, because this Parley cannot replay "
                        + fixture.location() + ". " + Protocols.installAdvice(fixture.protocol()));
            }
        }
        if (includesDrafts()) {
            DocumentSelector drafts =
                    DocumentSelector.of(provider, DocumentKind.FIXTURES).withStatus("draft");
            List<StoredFixture> found = new FixtureRepository(store).findAtLeast(drafts);
            found.stream()
                    .filter(draft -> FixtureReplayResult.isPreview(draft) && draft.isEnabledIn(environment))
                    .sorted(StoredFixture.BY_PRIORITY)
                    .forEach(fixtures::add);
        }
        fixtures.removeIf(fixture -> !fixture.isHttp());
        return fixtures;
    }

    String describe() {
        return (includesDrafts() ? "approved or draft" : "approved") + " fixture of " + provider;
    }

    ParleyException noFixturesError(ReplayFailureHints hints) {
        return new ParleyException("Nothing was verified: " + provider + " has no approved fixture in "
                + store.location() + "." + explainNoFixtures() + " " + hints.nothingVerified());
    }

    private boolean includesDrafts() {
        return project.flag(Setting.PREVIEW_DRAFTS);
    }

    private String explainNoFixtures() {
        FixtureRepository repository = new FixtureRepository(store);
        List<StoredFixture> all = repository.hasAny(provider) ? repository.all(provider) : repository.sample();
        Set<String> providers = new TreeSet<>();
        all.forEach(fixture -> providers.add(fixture.provider()));
        if (!providers.contains(provider)) {
            return NameSuggestions.nearest(provider, providers)
                    .map(name -> " The nearest provider there is \"" + name + "\".")
                    .orElse(" Check " + Setting.STORE + ", or run a consumer's tests first.");
        }
        long drafts = all.stream()
                .filter(fixture -> fixture.provider().equals(provider) && FixtureReplayResult.isPreview(fixture))
                .count();
        return drafts == 0 ? "" : " It has " + Text.count(drafts, "draft") + ": see `parley fixtures review`.";
    }
}
