package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.schema.AllOfSchemas;
import dev.parley.internal.schema.NumberBound;
import dev.parley.internal.schema.NumberRange;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Compares the number keywords of the sender's and the receiver's schemas. */
final class NumberSchemaDiff {
    private static final List<BigDecimal> OFFSETS = Stream.of(
                    "0", "1", "0.5", "2", "3", "0.25", "0.1", "0.001", "0.0000001")
            .map(BigDecimal::new)
            .toList();

    private final NumberRange senderRange;
    private final AllOfSchemas receiver;
    private final SchemaProofStep proof;

    NumberSchemaDiff(SchemaProofStep proof, AllOfSchemas receiver) {
        this.senderRange = NumberRange.of(proof.sent().parts());
        this.receiver = receiver;
        this.proof = proof;
    }

    void findGaps() {
        if (!receiver.allowsType("number") && !senderRange.isMultipleOf(BigDecimal.ONE)) {
            addNonMultipleGap(SchemaChangeCategory.TYPE, "a number with a fraction", BigDecimal.ONE);
        }
        for (JsonNode factor : receiver.values("multipleOf")) {
            if (!senderRange.isMultipleOf(factor.decimalValue())) {
                addNonMultipleGap(
                        SchemaChangeCategory.MULTIPLE_OF,
                        "a number that is not a multiple of " + Json.text(factor),
                        factor.decimalValue());
            }
        }
        NumberRange.of(receiver).strictest(true).ifPresent(this::compareBound);
        NumberRange.of(receiver).strictest(false).ifPresent(this::compareBound);
    }

    private void compareBound(NumberBound limit) {
        boolean isLower = limit.isLower();
        if (senderRange
                .end(isLower)
                .filter(own -> own.isAtLeastAsStrictAs(limit))
                .isPresent()) {
            return;
        }
        Optional<String> format = receiver.texts("format").stream()
                .filter(name -> NumberBound.ofFormat(name).contains(limit))
                .findFirst();
        String number = Json.text(Json.number(limit.value()));
        String side = isLower ? "below" : "above";
        String beyond =
                limit.isExclusive() ? "a number of " + number + " or " + side : "a number " + side + " " + number;
        CompatibilityGap gap = format.isPresent()
                ? CompatibilityGap.rejected(SchemaChangeCategory.FORMAT, "a number outside " + format.get())
                : CompatibilityGap.rejected(SchemaChangeCategory.ofKeyword(limit.keyword()), beyond);
        proof.addGap(gap.withCandidates(candidatesNear(limit.value(), candidate -> !limit.allows(candidate))));
    }

    private void addNonMultipleGap(SchemaChangeCategory category, String description, BigDecimal factor) {
        proof.addGap(CompatibilityGap.rejected(category, description)
                .withCandidates(candidatesNear(
                        BigDecimal.ONE, number -> number.remainder(factor).signum() != 0)));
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
