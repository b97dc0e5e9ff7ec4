package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.NumberBound;
import dev.parley.internal.schema.NumberRange;
import dev.parley.internal.text.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Compares the number keywords of the sender's and the receiver's schemas. */
record NumberSchemaDiff(SchemaProofStep proof, AllOfSchemas receiver, NumberRange senderRange) {
    private static final List<BigDecimal> OFFSETS = Text.words("0 1 0.5 2 3 0.25 0.1 0.001 0.0000001").stream()
            .map(BigDecimal::new)
            .toList();

    NumberSchemaDiff(SchemaProofStep proof, AllOfSchemas receiver) {
        this(proof, receiver, NumberRange.of(proof.sent().parts()));
    }

    void findGaps() {
        if (!receiver.allowsType("number") && !senderRange.isMultipleOf(BigDecimal.ONE)) {
            addNonMultipleGap(SchemaChangeCategory.TYPE, "a number with a fraction", BigDecimal.ONE);
        }
        for (JsonNode factor : receiver.values("multipleOf")) {
            if (!senderRange.isMultipleOf(factor.decimalValue())) {
                String description = "a number that is not a multiple of " + Json.text(factor);
                addNonMultipleGap(SchemaChangeCategory.MULTIPLE_OF, description, factor.decimalValue());
            }
        }
        NumberRange.of(receiver).strictest(true).ifPresent(this::compareBound);
        NumberRange.of(receiver).strictest(false).ifPresent(this::compareBound);
    }

    private void compareBound(NumberBound limit) {
        boolean isLower = limit.isLower();
        Optional<NumberBound> own = senderRange.end(isLower);
        if (own.isPresent() && own.get().isAtLeastAsStrictAs(limit)) {
            return;
        }
        Optional<String> format = receiver.texts("format").stream()
                .filter(name -> NumberBound.ofFormat(name).contains(limit))
                .findFirst();
        String number = Json.text(Json.number(limit.value()));
        String side = isLower ? "below" : "above";
        String beyond =
                limit.isExclusive() ? "a number of " + number + " or " + side : "a number " + side + " " + number;
        List<JsonNode> values = candidatesNear(limit.value(), candidate -> !limit.allows(candidate));
        SchemaChangeCategory category = SchemaChangeCategory.ofKeyword(format.isPresent() ? "format" : limit.keyword());
        proof.reject(category, format.map(name -> "a number outside " + name).orElse(beyond))
                .withCandidates(values);
    }

    private void addNonMultipleGap(SchemaChangeCategory category, String description, BigDecimal factor) {
        Predicate<BigDecimal> hasRemainder = number -> number.remainder(factor).signum() != 0;
        List<JsonNode> values = candidatesNear(BigDecimal.ONE, hasRemainder);
        proof.reject(category, description).withCandidates(values);
    }

    /** Returns numbers near the given one and near the sender's bounds. */
    private List<JsonNode> candidatesNear(BigDecimal first, Predicate<BigDecimal> isCounterexample) {
        List<BigDecimal> anchors = new ArrayList<>(List.of(first));
        senderRange.end(true).ifPresent(low -> anchors.add(low.value()));
        senderRange.end(false).ifPresent(high -> anchors.add(high.value()));
        BigDecimal step = senderRange.step();
        List<BigDecimal> found = new ArrayList<>();
        for (BigDecimal anchor : anchors) {
            BigDecimal start = step == null
                    ? anchor
                    : new NumberBound("minimum", anchor).roundTo(step).value();
            for (BigDecimal offset : OFFSETS) {
                BigDecimal distance = step == null ? offset : offset.multiply(step);
                found.addAll(List.of(start.add(distance), start.subtract(distance)));
            }
        }
        return found.stream()
                .filter(isCounterexample)
                .map(Json::number)
                .distinct()
                .toList();
    }
}
