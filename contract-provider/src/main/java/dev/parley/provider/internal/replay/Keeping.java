package dev.parley.provider.internal.replay;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.fixture.Previews;
import dev.parley.internal.fixture.Proposals;
import dev.parley.internal.fixture.Results;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.store.Store;
import dev.parley.internal.validation.Checker;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Writes the results, draft previews and proposed drafts of a run to the store. */
record Keeping(Store store, Checker checker, Optional<String> version) {
    /**
     * Stores the results.
     *
     * @param stillPasses whether a fixture that passed still counts as passed after the rest of its test has run
     * @return the new drafts
     */
    List<StoredFixture> keep(Collection<Outcome> outcomes, Predicate<Outcome> holds) {
        Map<StoredFixture, Boolean> verdicts = new LinkedHashMap<>();
        Map<StoredFixture, Previews.Preview> previews = new LinkedHashMap<>();
        List<ObjectNode> proposed = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            boolean passed = outcome.passed() && holds.test(outcome);
            if (outcome.isPreview()) {
                previews.put(outcome.fixture(), new Previews.Preview(passed, version.orElse(""), outcome.summary()));
            } else if (version.isPresent() && !outcome.fixture().isEditedSinceApproval()) {
                // A fixture that was edited after approval was never sent, so it has no result.
                verdicts.put(outcome.fixture(), passed);
            }
            if (passed && outcome.proposal().isPresent()) {
                proposed.add(outcome.proposal().get());
            }
        }
        if (version.isPresent()) {
            new Results(store).putAll(version.get(), verdicts);
        }
        if (!previews.isEmpty()) {
            new Previews(store).putAll(previews);
        }
        return proposed.isEmpty() ? List.of() : new Proposals(store, checker).store(proposed);
    }
}
