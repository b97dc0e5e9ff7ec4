package dev.parley.provider.internal.replay;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.replay.ProviderFixtureProposer;
import dev.parley.internal.fixture.result.DraftPreviewRepository;
import dev.parley.internal.fixture.result.ReplayResultRepository;
import dev.parley.internal.store.Store;
import dev.parley.internal.validation.OpenApiValidator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Writes the results, draft previews and proposed drafts of a run to the store. */
record ResultWriter(Store store, OpenApiValidator validator, Optional<String> version) {
    /**
     * Stores the results.
     *
     * @param stillPasses whether a fixture that passed still counts as passed after the rest of its test has run
     * @return the new drafts
     */
    List<StoredFixture> write(Collection<FixtureReplayResult> outcomes, Predicate<FixtureReplayResult> stillPasses) {
        Map<StoredFixture, Boolean> verdicts = new LinkedHashMap<>();
        Map<StoredFixture, DraftPreviewRepository.Preview> previews = new LinkedHashMap<>();
        List<ObjectNode> proposed = new ArrayList<>();
        for (FixtureReplayResult outcome : outcomes) {
            boolean passed = outcome.passed() && stillPasses.test(outcome);
            if (outcome.isPreview()) {
                previews.put(
                        outcome.fixture(),
                        new DraftPreviewRepository.Preview(passed, version.orElse(""), outcome.summary()));
            } else if (version.isPresent() && !outcome.fixture().isEditedSinceApproval()) {
                // A fixture that was edited after approval was never sent, so it has no result.
                verdicts.put(outcome.fixture(), passed);
            }
            if (passed && outcome.proposedDraft().isPresent()) {
                proposed.add(outcome.proposedDraft().get());
            }
        }
        if (version.isPresent()) {
            new ReplayResultRepository(store).putAll(version.get(), verdicts);
        }
        if (!previews.isEmpty()) {
            new DraftPreviewRepository(store).putAll(previews);
        }
        return proposed.isEmpty() ? List.of() : new ProviderFixtureProposer(store, validator).store(proposed);
    }
}
