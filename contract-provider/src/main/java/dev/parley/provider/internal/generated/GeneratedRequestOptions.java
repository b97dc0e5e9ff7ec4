package dev.parley.provider.internal.generated;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Request;
import dev.parley.internal.json.JavaJsonConverter;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.provider.internal.replay.ReplayOptions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What the provider's test adds to generated requests: credentials, values that exist at the provider, and other
 * changes. Immutable.
 */
public record GeneratedRequestOptions(
        ReplayOptions setup, Map<String, JsonNode> params, List<UnaryOperator<Request>> changes) {
    public static final GeneratedRequestOptions NONE = of(ReplayOptions.NONE);

    public static GeneratedRequestOptions of(ReplayOptions setup) {
        return new GeneratedRequestOptions(setup, Map.of(), List.of());
    }

    public GeneratedRequestOptions with(ParameterLocation location, String name, String value) {
        return new GeneratedRequestOptions(setup.with(location, name, value), params, changes);
    }

    public GeneratedRequestOptions withBasePath(String path) {
        return new GeneratedRequestOptions(setup.withBasePath(path), params, changes);
    }

    public GeneratedRequestOptions withParam(String name, Object value) {
        Map<String, JsonNode> more = new HashMap<>(params);
        more.put(name, JavaJsonConverter.toJson(value));
        return new GeneratedRequestOptions(setup, more, changes);
    }

    public GeneratedRequestOptions withChange(UnaryOperator<Request> change) {
        return new GeneratedRequestOptions(
                setup,
                params,
                Stream.concat(changes.stream(), Stream.of(change)).toList());
    }

    Request applyChanges(Request request) {
        Request changed = request;
        for (UnaryOperator<Request> change : changes) {
            changed = requireNonNull(change.apply(changed), "changeRequest must return a request.");
        }
        return changed;
    }
}
