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

/** Gathers the drafts and losses of one import. Nothing is stored until every file has been read. */
public final class Intake {
    /** A draft, where it comes from, and what there is to say of the fixture that it becomes. */
    record Offer(String subject, ObjectNode draft, Function<StoredFixture, List<String>> remarks) {}

    private final String run;
    private final List<Offer> offers = new ArrayList<>();
    private final Set<Loss> losses = new LinkedHashSet<>();

    Intake(String run) {
        this.run = run;
    }

    /** The exchange's draft; or none, and a loss, if it breaks the spec. The loss quotes values, so it is scrubbed. */
    public Optional<ObjectNode> offer(
            String subject,
            Addition addition,
            Checker checker,
            UnaryOperator<String> scrubbed,
            Function<StoredFixture, List<String>> remarks) {
        // A request that was refused may well be wrong: that is what the exchange is about.
        boolean isRefusal = addition.exchange().response().status() / 100 == 4;
        try {
            // With no test's name, pruning does not take it for the leftover of a test.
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
