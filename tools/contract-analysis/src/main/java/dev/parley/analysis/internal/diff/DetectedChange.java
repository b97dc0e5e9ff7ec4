package dev.parley.analysis.internal.diff;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.diff.Change;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.EnumNames;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A change between two specs, with a predicate that tests whether it affects a fixture.
 *
 * @param witnessValue the counterexample, if one was found
 * @param source the change's location in one of the specs; null for a published version, which stores no line numbers
 * @param possiblyAffected the consumers that are affected only because their fixtures do not declare what they read
 */
public record DetectedChange(
        String code,
        Level level,
        Optional<String> operation,
        String where,
        String message,
        String advice,
        Optional<JsonNode> witnessValue,
        @Nullable SpecNode source,
        Predicate<FixtureApiUsage> affects,
        Optional<List<String>> consumers,
        List<String> possiblyAffected)
        implements Change {

    /** Creates a change whose consumers are not known yet. */
    public DetectedChange(
            String code,
            Level level,
            Optional<String> operation,
            String where,
            String message,
            String advice,
            Optional<JsonNode> witness,
            @Nullable SpecNode source,
            Predicate<FixtureApiUsage> affects) {
        this(code, level, operation, where, message, advice, witness, source, affects, Optional.empty(), List.of());
    }

    /** Creates a change that belongs to no operation and affects no fixture. */
    public DetectedChange(
            String code, Level level, String where, String message, String advice, @Nullable SpecNode source) {
        this(code, level, Optional.empty(), where, message, advice, Optional.empty(), source, FixtureApiUsage.NONE);
    }

    /** Returns the consumers for which it is unknown whether the change breaks them. */
    public static List<String> possiblyAffectedBy(Change change) {
        return change instanceof DetectedChange finding ? finding.possiblyAffected() : List.of();
    }

    @Override
    public Optional<String> witness() {
        return witnessValue.map(Json::compact);
    }

    @Override
    public String file() {
        return source == null ? "" : source.document().name();
    }

    @Override
    public int line() {
        return source == null ? 0 : source.line();
    }

    public DetectedChange withConsumers(List<String> names, List<String> possibly) {
        boolean isReliedOn = level == Level.SAFE && !names.isEmpty();
        Level newLevel = isReliedOn ? Level.RISKY : level;
        String next = isReliedOn
                ? "The spec allows this, but a consumer relies on how it was: change the consumer first."
                : advice;
        Optional<List<String>> known = Optional.of(names);
        return new DetectedChange(
                code, newLevel, operation, where, message, next, witnessValue, source, affects, known, possibly);
    }

    @Override
    public String toString() {
        return EnumNames.of(level) + " " + code + " "
                + operation.map(id -> id + " ").orElse("") + where + ": " + message;
    }
}
