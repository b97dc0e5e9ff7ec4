package dev.parley.provider.internal.replay;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.replay.ProviderFixtureProposer;
import dev.parley.internal.fixture.result.DraftPreviewRepository;
import dev.parley.internal.fixture.result.DraftPreviewRepository.Preview;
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
    List<StoredFixture> write(Collection<FixtureReplayResult> results, Predicate<FixtureReplayResult> stillPasses) {
        Map<StoredFixture, Boolean> verdicts = new LinkedHashMap<>();
        Map<StoredFixture, Preview> previews = new LinkedHashMap<>();
        List<ObjectNode> proposed = new ArrayList<>();
        for (FixtureReplayResult result : results) {
            StoredFixture fixture = result.fixture();
            boolean passed = result.passed() && stillPasses.test(result);
            if (result.isPreview()) {
                previews.put(fixture, new Preview(passed, version.orElse(""), result.summary()));
            } else if (version.isPresent() && !fixture.isEditedSinceApproval()) {
                // A fixture that was edited after approval was never sent, so it has no result.
                verdicts.put(fixture, passed);
            }
            if (passed && result.proposedDraft().isPresent()) {
                proposed.add(result.proposedDraft().get());
            }
        }
        version.ifPresent(name -> new ReplayResultRepository(store).putAll(name, verdicts));
        if (!previews.isEmpty()) {
            new DraftPreviewRepository(store).putAll(previews);
        }
        return proposed.isEmpty() ? List.of() : new ProviderFixtureProposer(store, validator).store(proposed);
    }
}
