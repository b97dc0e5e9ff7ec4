package dev.parley.analysis.internal.diff.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.internal.diff.schema.Range.Bound;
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
final class NumberGaps {
    private static final List<BigDecimal> OFFSETS = Stream.of(
                    "0", "1", "0.5", "2", "3", "0.25", "0.1", "0.001", "0.0000001")
            .map(BigDecimal::new)
            .toList();

    private final Range sent;
    private final Parts taken;
    private final Proof proof;

    NumberGaps(Proof proof, Parts taken) {
        this.sent = Range.of(proof.sent().parts());
        this.taken = taken;
        this.proof = proof;
    }

    void find() {
        if (Range.isWhole(taken) && !sent.isMultipleOf(BigDecimal.ONE)) {
            addOffStep(Aspect.TYPE, "a number with a fraction", BigDecimal.ONE);
        }
        for (JsonNode factor : taken.all("multipleOf")) {
            if (!sent.isMultipleOf(factor.decimalValue())) {
                addOffStep(
                        Aspect.MULTIPLE_OF,
                        "a number that is not a multiple of " + Json.text(factor),
                        factor.decimalValue());
            }
        }
        compare(sent.low(), Range.tightest(taken, "minimum", "exclusiveMinimum", 1, null), 1);
        compare(sent.high(), Range.tightest(taken, "maximum", "exclusiveMaximum", -1, null), -1);
    }

    private void compare(@Nullable Bound own, @Nullable Bound limit, int sign) {
        if (limit == null || (own != null && own.isWithin(limit, sign))) {
            return;
        }
        Optional<String> format = taken.texts("format").stream()
                .filter(name -> Range.ofFormat(name, sign).equals(Optional.of(limit)))
                .findFirst();
        String number = Json.text(Range.json(limit.value()));
        String side = sign > 0 ? "below" : "above";
        Gap gap = format.isPresent()
                ? Gap.refused(Aspect.FORMAT, "a number outside " + format.get())
                : Gap.refused(
                        sign > 0 ? Aspect.MINIMUM : Aspect.MAXIMUM,
                        limit.isExclusive()
                                ? "a number of " + number + " or " + side
                                : "a number " + side + " " + number);
        proof.add(gap.shownBy(near(limit.value(), candidate -> !new Bound(candidate, false).isWithin(limit, sign))));
    }

    private void addOffStep(Aspect aspect, String what, BigDecimal factor) {
        proof.add(Gap.refused(aspect, what)
                .shownBy(near(BigDecimal.ONE, number -> number.remainder(factor).signum() != 0)));
    }

    /** Returns numbers near the given one and near the sender's bounds. */
    private List<JsonNode> near(BigDecimal first, Predicate<BigDecimal> shows) {
        List<BigDecimal> anchors = new ArrayList<>(List.of(first));
        Stream.of(sent.low(), sent.high()).filter(Objects::nonNull).forEach(bound -> anchors.add(bound.value()));
        BigDecimal step = sent.step();
        List<BigDecimal> found = new ArrayList<>();
        for (BigDecimal anchor : anchors) {
            BigDecimal start = step == null
                    ? anchor
                    : Range.onStep(new Bound(anchor, false), 1, step).value();
            for (BigDecimal offset : OFFSETS) {
                BigDecimal distance = step == null ? offset : offset.multiply(step);
                found.addAll(List.of(start.add(distance), start.subtract(distance)));
            }
        }
        return found.stream().filter(shows).map(Range::json).distinct().toList();
    }
}
