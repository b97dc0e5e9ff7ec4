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

/** Stores what a run leaves behind: results, previews and proposed drafts. */
record Keeping(Store store, Checker checker, Optional<String> version) {
    /**
     * Stores all that the outcomes call for.
     *
     * @param holds whether a pass still stands, after all else that its test did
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
                // One that was edited was never sent.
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
