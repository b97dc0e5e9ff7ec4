package dev.parley.analysis.internal.diff;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.diff.Change.Level;
import dev.parley.analysis.internal.diff.schema.Comparison;
import dev.parley.analysis.internal.diff.schema.Difference;
import dev.parley.analysis.internal.diff.schema.Gap;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.Direction;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.spec.Content;
import dev.parley.internal.spec.Parameter;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reports the differences between two schemas as changes. A value that the sender allows and the receiver does not may
 * break a client. The opposite direction is safe.
 */
final class SchemaChanges {
    private final Site site;
    private final Schema old;
    private final Schema now;
    private final Wire wire;
    private final Node fallback;
    private final boolean isRequest;

    private SchemaChanges(Site site, Schema old, Schema now, Wire wire, Node fallback) {
        this.site = site;
        this.old = old;
        this.now = now;
        this.wire = wire;
        this.fallback = fallback;
        this.isRequest = old.direction() == Direction.REQUEST;
    }

    static SchemaChanges ofBody(Site site, Content old, Content now) {
        return new SchemaChanges(site, old.schema(), now.schema(), Wire.of(now.mediaType(), true), now.node());
    }

    static SchemaChanges ofValue(Site site, Schema old, Schema now) {
        return new SchemaChanges(site, old, now, Wire.TYPED, now.node());
    }

    static SchemaChanges ofParameter(Site site, Parameter old, Parameter now) {
        return new SchemaChanges(
                site,
                old.schema(),
                now.schema(),
                now.content()
                        .map(content -> Wire.of(content.mediaType(), false))
                        .orElse(Wire.PARAMETER),
                now.node());
    }

    /** A fixture is affected if the new schema rejects what it sends, or no longer declares it. */
    void inRequest(Function<Use, Optional<JsonNode>> sent) {
        find(
                comparison -> (use, difference) -> sent.apply(use)
                        .map(value -> new Refusals(old, now, value, wire).areOwedTo(difference, comparison))
                        .orElse(difference.gap().weight() == Gap.Weight.REFUSED),
                sent);
    }

    /** A fixture is affected if it has an expectation at or below the changed location, or if it may read any field. */
    void inResponse(Function<Use, List<List<Object>>> read) {
        find(
                comparison -> (use, difference) -> use.mayReadAnything()
                        || read.apply(use).stream()
                                .anyMatch(place -> difference.isAmong(comparison.gapsAt(place, true))),
                use -> Optional.empty());
    }

    private void find(
            Function<Comparison, BiPredicate<Use, Difference>> impact, Function<Use, Optional<JsonNode>> sent) {
        if (site.prover().areAlike(old, now)) {
            return;
        }
        Schema sender = isRequest ? old : now;
        Schema receiver = wire.receiving(sender, isRequest ? now : old);
        Comparison forward = site.prover().compare(sender, receiver);
        Set<String> told = new HashSet<>();
        List<Difference> differences = forward.differences();
        boolean isUnproved = differences.stream()
                        .allMatch(found -> found.gap().weight() != Gap.Weight.DOUBTFUL
                                && found.witness().isEmpty())
                && differences.stream().anyMatch(found -> found.gap().weight() == Gap.Weight.REFUSED);
        if (isUnproved && site.prover().areRewrites(old, now)) {
            return;
        }
        for (Difference difference : differences) {
            if (wire.shows(difference, receiver)) {
                Optional<JsonNode> witness = difference.witness();
                Wording wording = new Wording(difference, isRequest, true);
                Level level = level(difference.gap(), witness.isPresent());
                boolean mayTouch = difference.gap().weight() != Gap.Weight.REMARK;
                add(
                        difference,
                        wording,
                        level,
                        witness,
                        use -> mayTouch
                                && (isUndecided(difference)
                                        || impact.apply(forward).test(use, difference)));
                told.add(wording.subject());
            }
        }
        addLoosenings(site.prover().compare(receiver, sender), sender, told, sent);
    }

    private void addLoosenings(
            Comparison backward, Schema sender, Set<String> told, Function<Use, Optional<JsonNode>> sent) {
        for (Difference difference : backward.differences()) {
            Wording wording = new Wording(difference, isRequest, false);
            Gap.Weight weight = difference.gap().weight();
            if (weight != Gap.Weight.DOUBTFUL
                    && weight != Gap.Weight.REMARK
                    && wire.shows(difference, sender)
                    && !told.contains(wording.subject())) {
                Predicate<Use> sendsIt = use -> sent.apply(use).stream()
                        .flatMap(value -> places(value, List.of()))
                        .anyMatch(place -> difference.isAmong(backward.gapsAt(place, false)));
                add(difference, wording, Level.SAFE, Optional.empty(), wording.isRemoval() ? sendsIt : Use.NONE);
            }
        }
    }

    /** Returns the path to a value and the paths to all values inside it. */
    private static Stream<List<Object>> places(JsonNode value, List<Object> way) {
        Function<Object, List<Object>> down =
                step -> Stream.concat(way.stream(), Stream.of(step)).toList();
        Stream<List<Object>> inner = value.isArray()
                ? IntStream.range(0, value.size()).boxed().flatMap(index -> places(value.get(index), down.apply(index)))
                : value.properties().stream().flatMap(member -> places(member.getValue(), down.apply(member.getKey())));
        return Stream.concat(Stream.of(way), inner);
    }

    private Level level(Gap gap, boolean isProved) {
        return switch (gap.weight()) {
            case REFUSED -> isProved ? Level.BREAKING : Level.RISKY;
            case DOUBTFUL -> Level.RISKY;
            case UNNAMED -> isRequest ? Level.SAFE : Level.RISKY;
            case RULED_OUT, REMARK -> Level.SAFE;
        };
    }

    private static boolean isUndecided(Difference difference) {
        return difference.gap().weight() == Gap.Weight.DOUBTFUL;
    }

    private void add(
            Difference difference, Wording wording, Level level, Optional<JsonNode> witness, Predicate<Use> touches) {
        boolean isWhole = difference.path().equals(JsonPath.ROOT);
        site.findings()
                .add(new Finding(
                        wording.code(),
                        level,
                        site.operation(),
                        isWhole ? site.where() : site.where() + " " + difference.path(),
                        wording.message(level),
                        level == Level.SAFE ? "" : wording.advice(),
                        witness,
                        difference
                                .source(wording.isNewTheSender())
                                .filter(Node::exists)
                                .orElse(fallback),
                        site.reached().and(touches),
                        Optional.empty(),
                        List.of()));
    }
}
