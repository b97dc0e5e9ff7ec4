package dev.parley.analysis.internal.diff.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.diff.Change.Level;
import dev.parley.analysis.internal.diff.DetectedChange;
import dev.parley.analysis.internal.diff.FixtureApiUsage;
import dev.parley.analysis.internal.diff.schema.CompatibilityGap;
import dev.parley.analysis.internal.diff.schema.CompatibilityGap.Severity;
import dev.parley.analysis.internal.diff.schema.SchemaComparison;
import dev.parley.analysis.internal.diff.schema.SchemaDifference;
import dev.parley.analysis.internal.diff.valueset.NormalizedSchemaEquality;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.schema.MessageDirection;
import dev.parley.internal.schema.Schema;
import dev.parley.internal.spec.DeclaredContent;
import dev.parley.internal.spec.Parameter;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reports the differences between two schemas as changes. A value that the sender allows and the receiver does not may
 * break a client. The opposite direction is safe.
 */
record SchemaDiff(ChangeReporter reporter, Schema old, Schema updated, WireFormat format, SpecNode fallbackSource) {
    private interface Impact {
        boolean affects(FixtureApiUsage usage, SchemaDifference difference, SchemaComparison comparison);
    }

    static SchemaDiff ofBody(ChangeReporter reporter, DeclaredContent old, DeclaredContent updated) {
        WireFormat format = WireFormat.of(updated.mediaType(), true);
        return new SchemaDiff(reporter, old.schema(), updated.schema(), format, updated.node());
    }

    static SchemaDiff ofParameter(ChangeReporter reporter, Parameter old, Parameter updated) {
        WireFormat format = updated.content()
                .map(content -> WireFormat.of(content.mediaType(), false))
                .orElse(WireFormat.PARAMETER);
        return new SchemaDiff(reporter, old.schema(), updated.schema(), format, updated.node());
    }

    private boolean isRequest() {
        return old.direction() == MessageDirection.REQUEST;
    }

    /** A fixture is affected if the new schema rejects what it sends, or no longer declares it. */
    void compareAsRequest(Function<FixtureApiUsage, Optional<JsonNode>> sentValue) {
        Impact impact = (usage, difference, comparison) -> sentValue
                .apply(usage)
                .map(value ->
                        FixtureValueViolations.of(old, updated, value, format).areCausedBy(difference, comparison))
                .orElse(difference.gap().isRefused());
        compare(impact, sentValue);
    }

    /** A fixture is affected if it has an expectation at or below the changed location, or if it may read any field. */
    void compareAsResponse(Function<FixtureApiUsage, List<JsonPath>> readPaths) {
        Impact impact = (usage, difference, comparison) -> usage.mayReadAnything()
                || readPaths.apply(usage).stream().anyMatch(path -> difference.isAmong(comparison.gapsAt(path, true)));
        compare(impact, usage -> Optional.empty());
    }

    private void compare(Impact impact, Function<FixtureApiUsage, Optional<JsonNode>> sentValue) {
        if (reporter.prover().equality.areEqual(old, updated)) {
            return;
        }
        Schema sender = isRequest() ? old : updated;
        Schema receiver = format.effectiveReceiver(sender, isRequest() ? updated : old);
        SchemaComparison forward = reporter.prover().compare(sender, receiver);
        Set<String> reported = new HashSet<>();
        List<SchemaDifference> differences = forward.differences();
        boolean isUnproved = differences.stream()
                        .allMatch(found -> found.gap().severity() != Severity.DOUBTFUL
                                && found.witness().isEmpty())
                && differences.stream().anyMatch(found -> found.gap().isRefused());
        if (isUnproved && NormalizedSchemaEquality.areEqual(old, updated)) {
            return;
        }
        for (SchemaDifference difference : differences) {
            if (format.isObservable(difference, receiver)) {
                SchemaChangeDescription change = new SchemaChangeDescription(difference, isRequest(), true);
                Predicate<FixtureApiUsage> affects = switch (difference.gap().severity()) {
                    case REMARK -> FixtureApiUsage.NONE;
                    case DOUBTFUL -> FixtureApiUsage.ANY;
                    default -> usage -> impact.affects(usage, difference, forward);
                };
                Optional<JsonNode> witness = difference.witness();
                report(change, level(difference.gap(), witness.isPresent()), witness, affects);
                reported.add(change.deduplicationKey());
            }
        }
        reportLoosenings(reporter.prover().compare(receiver, sender), sender, reported, sentValue);
    }

    private void reportLoosenings(
            SchemaComparison backward,
            Schema sender,
            Set<String> reported,
            Function<FixtureApiUsage, Optional<JsonNode>> sentValue) {
        for (SchemaDifference difference : backward.differences()) {
            SchemaChangeDescription change = new SchemaChangeDescription(difference, isRequest(), false);
            Severity severity = difference.gap().severity();
            if (severity != Severity.DOUBTFUL
                    && severity != Severity.REMARK
                    && format.isObservable(difference, sender)
                    && !reported.contains(change.deduplicationKey())) {
                Predicate<FixtureApiUsage> sendsIt = usage -> sentValue.apply(usage).stream()
                        .flatMap(value -> allPaths(value, JsonPath.ROOT))
                        .anyMatch(path -> difference.isAmong(backward.gapsAt(path, false)));
                Predicate<FixtureApiUsage> affects = change.isRemoval() ? sendsIt : FixtureApiUsage.NONE;
                report(change, Level.SAFE, Optional.empty(), affects);
            }
        }
    }

    /** Returns the path to a value and the paths to all values inside it. */
    private static Stream<JsonPath> allPaths(JsonNode value, JsonPath prefix) {
        Stream<JsonPath> inner = value.isArray()
                ? IntStream.range(0, value.size())
                        .boxed()
                        .flatMap(index -> allPaths(value.get(index), prefix.child(index)))
                : value.properties().stream()
                        .flatMap(member -> allPaths(member.getValue(), prefix.child(member.getKey())));
        return Stream.concat(Stream.of(prefix), inner);
    }

    private Level level(CompatibilityGap gap, boolean isProved) {
        return switch (gap.severity()) {
            case REFUSED -> isProved ? Level.BREAKING : Level.RISKY;
            case DOUBTFUL -> Level.RISKY;
            case UNNAMED -> isRequest() ? Level.SAFE : Level.RISKY;
            case RULED_OUT, REMARK -> Level.SAFE;
        };
    }

    private void report(
            SchemaChangeDescription change,
            Level level,
            Optional<JsonNode> witness,
            Predicate<FixtureApiUsage> affects) {
        SchemaDifference difference = change.difference();
        String where = reporter.where() + (difference.path().isRoot() ? "" : " " + difference.path());
        String message = change.message(level);
        String advice = level == Level.SAFE ? "" : change.advice();
        SpecNode source = difference.source(change.isSenderNewSchema()).orElse(fallbackSource);
        Predicate<FixtureApiUsage> applies = reporter.appliesTo().and(affects);
        DetectedChange found = new DetectedChange(
                change.code(), level, reporter.operation(), where, message, advice, witness, source, applies);
        reporter.findings().add(found);
    }
}
