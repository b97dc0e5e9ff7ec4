package dev.parley.provider.internal.generated;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Request;
import dev.parley.internal.json.JavaValues;
import dev.parley.internal.spec.Place;
import dev.parley.provider.internal.replay.Setup;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What the provider's test adds to generated requests: credentials, values that exist at the provider, and other
 * changes. Immutable.
 */
public record Supplies(Setup setup, Map<String, JsonNode> params, List<UnaryOperator<Request>> changes) {
    public static final Supplies NONE = of(Setup.NONE);

    public static Supplies of(Setup setup) {
        return new Supplies(setup, Map.of(), List.of());
    }

    public Supplies with(Place place, String name, String value) {
        return new Supplies(setup.with(place, name, value), params, changes);
    }

    public Supplies withBasePath(String path) {
        return new Supplies(setup.withBasePath(path), params, changes);
    }

    public Supplies withParam(String name, Object value) {
        Map<String, JsonNode> more = new HashMap<>(params);
        more.put(name, JavaValues.toJson(value));
        return new Supplies(setup, more, changes);
    }

    public Supplies withChange(UnaryOperator<Request> change) {
        return new Supplies(
                setup,
                params,
                Stream.concat(changes.stream(), Stream.of(change)).toList());
    }

    Request changed(Request request) {
        Request changed = request;
        for (UnaryOperator<Request> change : changes) {
            changed = requireNonNull(change.apply(changed), "changeRequest must return a request.");
        }
        return changed;
    }
}
