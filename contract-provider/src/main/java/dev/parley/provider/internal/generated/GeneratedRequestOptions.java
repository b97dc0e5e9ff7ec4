package dev.parley.provider.internal.generated;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.http.Request;
import dev.parley.provider.internal.replay.ReplayOptions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** What the provider's test adds to generated requests: credentials, existing values and other changes. */
public record GeneratedRequestOptions(
        ReplayOptions common, Map<String, JsonNode> params, List<UnaryOperator<Request>> changes) {
    public GeneratedRequestOptions {
        params = new HashMap<>(params);
        changes = List.copyOf(changes);
    }

    Request applyChanges(Request request) {
        Request changed = request;
        for (UnaryOperator<Request> change : changes) {
            changed = requireNonNull(change.apply(changed), "changeRequest must return a request.");
        }
        return changed;
    }
}
