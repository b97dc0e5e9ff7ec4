package dev.parley.mock.internal.needs;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.Warnings;
import dev.parley.internal.fixture.Expects;
import dev.parley.internal.fixture.Interaction;
import dev.parley.internal.fixture.Places;
import dev.parley.internal.generation.Mode;
import dev.parley.internal.generation.Values;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Adds the fields that a test declares with {@code reads} to a response and to its fixture's expectations. */
public record Declared(Mode mode, boolean mayFill) {

    public Interaction applyTo(Interaction interaction, List<Reading> readings) {
        return Parsed.of(interaction).map(answer -> applyTo(answer, readings)).orElse(interaction);
    }

    private Interaction applyTo(Parsed answer, List<Reading> readings) {
        // If a field is declared twice, the stricter declaration comes last and wins.
        List<Need> needs = readings.stream()
                .flatMap(reading -> reading.takeFor(answer).stream())
                .sorted(Comparator.comparing(need -> !need.isOptional()))
                .toList();
        JsonNode body = mayFill && !mode.isMinimal()
                ? filled(answer, needs)
                : answer.body().value();
        List<Expects.Read> reads = new ArrayList<>();
        for (Need need : needs) {
            reads.add(new Expects.Read(need.place(), answer.layout().types(need.place()), extent(need, body, answer)));
        }
        Interaction expecting = answer.interaction().expecting(Expects.read("reads", reads));
        return body.equals(answer.body().value()) ? expecting : expecting.answeredBy(answer.responseWith(body));
    }

    private JsonNode filled(Parsed answer, List<Need> needs) {
        JsonNode body = answer.body().value();
        Filling filling = new Filling(answer, Values.of(mode));
        for (Need need : needs) {
            if (!need.isOptional() && Presence.of(body, need.place()).isMissing()) {
                body = filling.with(need.place(), body);
            }
        }
        return body;
    }

    private Expects.Extent extent(Need need, JsonNode body, Parsed answer) {
        if (need.isOptional()) {
            return Expects.Extent.OPTIONAL;
        }
        if (mode.isMinimal()) {
            return Expects.Extent.EVERY;
        }
        Presence presence = Presence.of(body, need.place());
        boolean isByChoice = presence.isCutOff() && answer.interaction().isStubbed();
        if (!presence.isFound() && !isByChoice) {
            Warnings.once(
                    "a test reads " + Places.of(need.place()) + " of " + answer.operation()
                            + ", but the mock's response cannot contain that field. It is checked only if the provider sends it; stub the field to require it.");
        }
        return presence.extent();
    }
}
