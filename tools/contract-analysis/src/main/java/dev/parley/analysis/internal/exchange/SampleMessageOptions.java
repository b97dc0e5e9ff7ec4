package dev.parley.analysis.internal.exchange;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.http.Response;
import dev.parley.internal.generation.MediaTypeSelector;
import dev.parley.internal.generation.RequestGenerator;
import dev.parley.internal.generation.ResponseGenerator;
import dev.parley.internal.generation.value.GenerationMode;
import dev.parley.internal.http.MediaType;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.validation.OpenApiValidator;
import dev.parley.internal.wire.AcceptHeader;
import dev.parley.internal.wire.DecodedRequest;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The options for a sample request and response, from {@code parley generate} or the registry's API.
 *
 * @param mediaType the response's media type, or the request's if only the request is generated
 * @param example the name of one of the response's examples
 */
public record SampleMessageOptions(
        GenerationMode mode,
        boolean includesRequest,
        boolean includesResponse,
        Optional<Integer> status,
        Optional<String> mediaType,
        Optional<String> example) {

    /** Generates the selected messages, under the keys "request" and "response". */
    public Map<String, HttpMessageView> generate(Endpoint endpoint, ProjectContext project) {
        Map<String, HttpMessageView> messages = new LinkedHashMap<>();
        Optional<DecodedRequest> request = Optional.empty();
        if (includesRequest) {
            RequestGenerator generator = new RequestGenerator(OpenApiValidator.of(endpoint.spec(), project), mode);
            request = Optional.of(generator.generate(
                    endpoint, mediaType.filter(given -> !includesResponse).map(MediaType::parse)));
            messages.put("request", HttpMessageView.of(generator.serialize(request.get())));
        }
        if (includesResponse) {
            int code = status.orElseGet(endpoint::successStatus);
            AcceptHeader accept = mediaType
                    .map(given -> MediaTypeSelector.acceptOnly(endpoint, code, given))
                    .orElse(MediaTypeSelector.ACCEPT_ANY);
            Response sent = new ResponseGenerator(mode).generateSerialized(endpoint, request, code, accept, example);
            messages.put("response", HttpMessageView.of(sent));
        }
        return messages;
    }

    public static ObjectNode json(Endpoint endpoint, Map<String, HttpMessageView> messages) {
        ObjectNode json = Json.object().put("operation", endpoint.id());
        messages.forEach((side, message) -> json.set(side, message.json()));
        return json;
    }
}
