package dev.parley.analysis.internal.diff;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.analysis.diff.Change;
import dev.parley.internal.document.Node;
import dev.parley.internal.json.Json;
import java.util.List;
import java.util.Locale;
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
public record Finding(
        String code,
        Level level,
        Optional<String> operation,
        String where,
        String message,
        String advice,
        Optional<JsonNode> value,
        Node source,
        Predicate<Use> touches,
        Optional<List<String>> consumers,
        List<String> unsure)
        implements Change {

    static Finding of(
            Code code, Optional<String> operation, String where, String message, Node source, Predicate<Use> touches) {
        return new Finding(
                code.code(),
                code.level,
                operation,
                where,
                message,
                code.advice,
                Optional.empty(),
                source,
                touches,
                Optional.empty(),
                List.of());
    }

    /** Returns the consumers for which it is unknown whether the change breaks them. */
    public static List<String> unsureOf(Change change) {
        return change instanceof Finding finding ? finding.unsure() : List.of();
    }

    @Override
    public Optional<String> witness() {
        return value.map(Json::compact);
    }

    @Override
    public String file() {
        return source.document().name();
    }

    @Override
    public int line() {
        return source.line();
    }

    Finding breaking(List<String> names, List<String> unsureNames) {
        boolean rises = level == Level.SAFE && !names.isEmpty();
        return new Finding(
                code,
                rises ? Level.RISKY : level,
                operation,
                where,
                message,
                rises
                        ? "The spec allows this, but a consumer relies on how it was: change the consumer first."
                        : advice,
                value,
                source,
                touches,
                Optional.of(names),
                unsureNames);
    }

    @Override
    public String toString() {
        return level.name().toLowerCase(Locale.ROOT) + " " + code + " "
                + operation.map(id -> id + " ").orElse("") + where + ": " + message;
    }
}
