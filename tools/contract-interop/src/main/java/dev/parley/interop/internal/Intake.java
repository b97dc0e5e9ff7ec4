package dev.parley.interop.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.ParleyException;
import dev.parley.internal.fixture.Addition;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.validation.Checker;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Collects the drafts and losses of one import. Nothing is stored until every file has been read. */
public final class Intake {
    /** A draft, its source, and a function that returns the warnings about the fixture once it is stored. */
    record Offer(String subject, ObjectNode draft, Function<StoredFixture, List<String>> remarks) {}

    private final String run;
    private final List<Offer> offers = new ArrayList<>();
    private final Set<Loss> losses = new LinkedHashSet<>();

    Intake(String run) {
        this.run = run;
    }

    /**
     * Adds and returns a draft of the exchange. If the exchange violates the spec, records a loss and returns empty.
     * The loss quotes values, so its message is redacted.
     */
    public Optional<ObjectNode> offer(
            String subject,
            Addition addition,
            Checker checker,
            UnaryOperator<String> scrubbed,
            Function<StoredFixture, List<String>> remarks) {
        // A request that got a 4xx response may be invalid on purpose.
        boolean isRefusal = addition.exchange().response().status() / 100 == 4;
        try {
            // The test name is empty, so that pruning does not treat the fixture as the leftover of a test.
            ObjectNode draft = (isRefusal ? addition.invalidOnPurpose() : addition)
                    .createdFrom("", run)
                    .draft(checker);
            offers.add(new Offer(subject, draft, remarks));
            return Optional.of(draft);
        } catch (ParleyException e) {
            lose(Loss.Kind.LEFT_OUT, subject, scrubbed.apply(String.valueOf(e.getMessage())));
            return Optional.empty();
        }
    }

    public void lose(Loss.Kind kind, String subject, String reason) {
        losses.add(new Loss(kind, subject, reason));
    }

    List<Offer> offers() {
        return offers;
    }

    List<Loss> losses() {
        return List.copyOf(losses);
    }
}
