package dev.parley.analysis.internal.diff;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.lint.Level;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.EnumNames;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A change between two specs, with a predicate that tests whether it affects a fixture.
 *
 * @param witnessValue the counterexample, if one was found
 * @param source the change's location in one of the specs
 * @param possiblyAffected the consumers that count as affected only because their fixtures do not declare what they
 *     read
 */
public record DetectedChange(
        String code,
        Level level,
        Optional<String> operation,
        String where,
        String message,
        String advice,
        Optional<JsonNode> witnessValue,
        SpecNode source,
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
            SpecNode source,
            Predicate<FixtureApiUsage> affects) {
        this(code, level, operation, where, message, advice, witness, source, affects, Optional.empty(), List.of());
    }

    public static DetectedChange of(
            SpecChangeCode code,
            Optional<String> operation,
            String where,
            String message,
            SpecNode source,
            Predicate<FixtureApiUsage> affects) {
        return new DetectedChange(
                code.code(), code.level, operation, where, message, code.advice, Optional.empty(), source, affects);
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
        return source.document().name();
    }

    @Override
    public int line() {
        return source.line();
    }

    public DetectedChange withConsumers(List<String> names, List<String> possiblyAffectedNames) {
        boolean becomesRisky = level == Level.SAFE && !names.isEmpty();
        return new DetectedChange(
                code,
                becomesRisky ? Level.RISKY : level,
                operation,
                where,
                message,
                becomesRisky
                        ? "The spec allows this, but a consumer relies on how it was: change the consumer first."
                        : advice,
                witnessValue,
                source,
                affects,
                Optional.of(names),
                possiblyAffectedNames);
    }

    @Override
    public String toString() {
        return EnumNames.of(level) + " " + code + " "
                + operation.map(id -> id + " ").orElse("") + where + ": " + message;
    }
}
