package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.internal.diff.valueset.AllOfSchemas;
import dev.parley.analysis.internal.diff.valueset.SchemaNumberRange;
import dev.parley.analysis.internal.diff.valueset.SchemaNumberRange.Bound;
import dev.parley.internal.json.Json;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares the number keywords of the sender's and the receiver's schemas. */
final class NumberSchemaDiff {
    private static final List<BigDecimal> OFFSETS = Stream.of(
                    "0", "1", "0.5", "2", "3", "0.25", "0.1", "0.001", "0.0000001")
            .map(BigDecimal::new)
            .toList();

    private final SchemaNumberRange senderRange;
    private final AllOfSchemas receiver;
    private final SchemaProofStep proof;

    NumberSchemaDiff(SchemaProofStep proof, AllOfSchemas receiver) {
        this.senderRange = SchemaNumberRange.of(proof.sent().parts());
        this.receiver = receiver;
        this.proof = proof;
    }

    void findGaps() {
        if (SchemaNumberRange.isInteger(receiver) && !senderRange.isMultipleOf(BigDecimal.ONE)) {
            addNonMultipleGap(SchemaChangeCategory.TYPE, "a number with a fraction", BigDecimal.ONE);
        }
        for (JsonNode factor : receiver.keywordValues("multipleOf")) {
            if (!senderRange.isMultipleOf(factor.decimalValue())) {
                addNonMultipleGap(
                        SchemaChangeCategory.MULTIPLE_OF,
                        "a number that is not a multiple of " + Json.text(factor),
                        factor.decimalValue());
            }
        }
        compareBounds(
                senderRange.low(),
                SchemaNumberRange.strictestBound(receiver, "minimum", "exclusiveMinimum", 1, null),
                1);
        compareBounds(
                senderRange.high(),
                SchemaNumberRange.strictestBound(receiver, "maximum", "exclusiveMaximum", -1, null),
                -1);
    }

    private void compareBounds(@Nullable Bound senderBound, @Nullable Bound limit, int sign) {
        if (limit == null || (senderBound != null && senderBound.isAtLeastAsStrictAs(limit, sign))) {
            return;
        }
        Optional<String> format = receiver.texts("format").stream()
                .filter(name -> SchemaNumberRange.boundOfFormat(name, sign).equals(Optional.of(limit)))
                .findFirst();
        String number = Json.text(SchemaNumberRange.json(limit.value()));
        String side = sign > 0 ? "below" : "above";
        CompatibilityGap gap = format.isPresent()
                ? CompatibilityGap.rejected(SchemaChangeCategory.FORMAT, "a number outside " + format.get())
                : CompatibilityGap.rejected(
                        sign > 0 ? SchemaChangeCategory.MINIMUM : SchemaChangeCategory.MAXIMUM,
                        limit.isExclusive()
                                ? "a number of " + number + " or " + side
                                : "a number " + side + " " + number);
        proof.addGap(gap.withCandidates(candidatesNear(
                limit.value(), candidate -> !new Bound(candidate, false).isAtLeastAsStrictAs(limit, sign))));
    }

    private void addNonMultipleGap(SchemaChangeCategory category, String description, BigDecimal factor) {
        proof.addGap(CompatibilityGap.rejected(category, description)
                .withCandidates(candidatesNear(
                        BigDecimal.ONE, number -> number.remainder(factor).signum() != 0)));
    }

    /** Returns numbers near the given one and near the sender's bounds. */
    private List<JsonNode> candidatesNear(BigDecimal first, Predicate<BigDecimal> isCounterexample) {
        List<BigDecimal> anchors = new ArrayList<>(List.of(first));
        Stream.of(senderRange.low(), senderRange.high())
                .filter(Objects::nonNull)
                .forEach(bound -> anchors.add(bound.value()));
        BigDecimal step = senderRange.step();
        List<BigDecimal> found = new ArrayList<>();
        for (BigDecimal anchor : anchors) {
            BigDecimal start = step == null
                    ? anchor
                    : SchemaNumberRange.roundToStep(new Bound(anchor, false), 1, step)
                            .value();
            for (BigDecimal offset : OFFSETS) {
                BigDecimal distance = step == null ? offset : offset.multiply(step);
                found.addAll(List.of(start.add(distance), start.subtract(distance)));
            }
        }
        return found.stream()
                .filter(isCounterexample)
                .map(SchemaNumberRange::json)
                .distinct()
                .toList();
    }
}
