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
public final class ImportCollector {
    /** A draft, its source, and a function that returns the warnings about the fixture once it is stored. */
    public record PendingDraft(String subject, ObjectNode draft, Function<StoredFixture, List<String>> warnings) {}

    private final String runId;
    private final List<PendingDraft> drafts = new ArrayList<>();
    private final Set<ImportExportLoss> losses = new LinkedHashSet<>();

    public ImportCollector(String runId) {
        this.runId = runId;
    }

    /**
     * Adds and returns a draft of the exchange. If the exchange violates the spec, records a loss and returns empty.
     * The loss quotes values, so its message is redacted.
     */
    public Optional<ObjectNode> addDraft(
            String subject,
            NewFixture newFixture,
            OpenApiValidator validator,
            UnaryOperator<String> redact,
            Function<StoredFixture, List<String>> warnings) {
        // A request that got a 4xx response may be invalid on purpose.
        boolean isClientError = newFixture.exchange().response().status() / 100 == 4;
        try {
            // The test name is empty, so that pruning does not treat the fixture as the leftover of a test.
            ObjectNode draft = (isClientError ? newFixture.invalidOnPurpose() : newFixture)
                    .withTestAndRun("", runId)
                    .toDraft(validator);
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

    public List<PendingDraft> drafts() {
        return drafts;
    }

    public List<ImportExportLoss> losses() {
        return List.copyOf(losses);
    }
}
