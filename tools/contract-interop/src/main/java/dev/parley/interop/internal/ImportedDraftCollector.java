package dev.parley.interop.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.draft.NewFixture;
import dev.parley.internal.validation.OpenApiValidator;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Collects the drafts and losses of one import. Nothing is stored until every file has been read. */
public record ImportedDraftCollector(String runId, List<PendingDraft> drafts, Set<ImportExportLoss> losses) {
    /** A draft, its source, and a function that returns the warnings about the fixture once it is stored. */
    public record PendingDraft(String subject, ObjectNode draft, Function<StoredFixture, List<String>> warnings) {}

    public ImportedDraftCollector(String runId) {
        this(runId, new ArrayList<>(), new LinkedHashSet<>());
    }

    /**
     * Adds and returns a draft of the exchange. If the exchange violates the spec, records a loss and returns empty.
     * The loss quotes values, so its message is redacted.
     */
    public Optional<ObjectNode> addDraft(
            String subject,
            NewFixture fixture,
            OpenApiValidator validator,
            UnaryOperator<String> redact,
            Function<StoredFixture, List<String>> warnings) {
        // A request that got a 4xx response may be invalid on purpose.
        NewFixture marked = fixture.exchange().response().status() / 100 == 4 ? fixture.invalidOnPurpose() : fixture;
        try {
            // The test name is empty, so that pruning does not treat the fixture as the leftover of a test.
            ObjectNode draft = marked.withTestAndRun("", runId).toDraft(validator);
            drafts.add(new PendingDraft(subject, draft, warnings));
            return Optional.of(draft);
        } catch (ParleyException e) {
            addLoss(ImportExportLoss.Kind.LEFT_OUT, subject, redact.apply(String.valueOf(e.getMessage())));
            return Optional.empty();
        }
    }

    public void addLoss(ImportExportLoss.Kind kind, String subject, String reason) {
        losses.add(new ImportExportLoss(kind, subject, reason));
    }
}
