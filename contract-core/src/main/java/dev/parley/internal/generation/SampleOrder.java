package dev.parley.internal.generation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.Checker;
import dev.parley.internal.wire.Accept;
import dev.parley.internal.wire.Call;
import dev.parley.internal.wire.MediaType;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The options for a sample request and response, from {@code parley generate} or the registry's API.
 *
 * @param mediaType the response's media type, or the request's if only the request is generated
 * @param example the name of one of the response's examples
 */
public record SampleOrder(
        Mode mode,
        boolean wantsRequest,
        boolean wantsResponse,
        Optional<Integer> status,
        Optional<String> mediaType,
        Optional<String> example) {

    /** Generates the selected messages, under the keys "request" and "response". */
    public Map<String, MessageView> of(Endpoint endpoint, ProjectContext settings) {
        Map<String, MessageView> messages = new LinkedHashMap<>();
        Optional<Call> call = Optional.empty();
        if (wantsRequest) {
            Calls calls = new Calls(Checker.of(endpoint.spec(), settings), mode);
            call = Optional.of(calls.call(
                    endpoint, mediaType.filter(given -> !wantsResponse).map(MediaType::parse)));
            messages.put("request", MessageView.of(calls.request(call.get())));
        }
        if (wantsResponse) {
            int code = status.orElseGet(endpoint::usualStatus);
            Accept accept =
                    mediaType.map(given -> Offers.only(endpoint, code, given)).orElse(Offers.ANY);
            messages.put("response", MessageView.of(new Replies(mode).response(endpoint, call, code, accept, example)));
        }
        return messages;
    }

    public static ObjectNode json(Endpoint endpoint, Map<String, MessageView> messages) {
        ObjectNode json = Json.object().put("operation", endpoint.id());
        messages.forEach((side, message) -> json.set(side, message.json()));
        return json;
    }
}
