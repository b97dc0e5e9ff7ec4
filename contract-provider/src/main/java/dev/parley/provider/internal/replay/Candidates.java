package dev.parley.provider.internal.replay;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.Shelf;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.store.Selection;
import dev.parley.internal.store.Store;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.text.Text;
import dev.parley.internal.version.Replayed;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Loads the fixtures of a provider that can be replayed, before filters and shards are applied. */
record Candidates(Store store, String provider, ProjectContext settings) {
    /** Returns the fixtures to verify, followed by the drafts if previews are enabled. */
    List<StoredFixture> read() {
        if (provider.isBlank()) {
            return new ArrayList<>();
        }
        List<StoredFixture> fixtures =
                new ArrayList<>(Replayed.fixtures(store, provider, settings.get(Setting.ENVIRONMENT)));
        if (hasDrafts()) {
            new Shelf(store)
                    .covering(Selection.of(provider, StoredFixture.KIND).withStatus("draft")).stream()
                            .filter(fixture ->
                                    Outcome.isPreview(fixture) && fixture.isFor(settings.get(Setting.ENVIRONMENT)))
                            .sorted(StoredFixture.BY_PRIORITY)
                            .forEach(fixtures::add);
        }
        return fixtures;
    }

    String describe() {
        return (hasDrafts() ? "approved or draft" : "approved") + " fixture of " + provider;
    }

    ParleyException none(Advice advice) {
        return new ParleyException("Nothing was verified: " + provider + " has no approved fixture in "
                + store.location() + "." + whyNone() + " " + advice.onEmpty());
    }

    private boolean hasDrafts() {
        return settings.flag(Setting.PREVIEW_DRAFTS);
    }

    private String whyNone() {
        Shelf shelf = new Shelf(store);
        List<StoredFixture> all = shelf.hasAny(provider) ? shelf.all(provider) : shelf.sample();
        Set<String> providers =
                all.stream().map(StoredFixture::provider).collect(Collectors.toCollection(TreeSet::new));
        if (!providers.contains(provider)) {
            return Nearest.to(provider, providers)
                    .map(name -> " The nearest provider there is \"" + name + "\".")
                    .orElse(" Check " + Setting.STORE + ", or run a consumer's tests first.");
        }
        long drafts = all.stream()
                .filter(fixture -> fixture.provider().equals(provider) && Outcome.isPreview(fixture))
                .count();
        return drafts == 0 ? "" : " It has " + Text.count(drafts, "draft") + ": see `parley fixtures review`.";
    }
}
