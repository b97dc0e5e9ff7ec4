package dev.parley.interop.internal.infer.paths;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.parley.internal.json.Json;
import dev.parley.interop.internal.infer.traffic.TrafficSample;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * An operation and the recorded calls to it.
 *
 * @param variables the values of each path variable in the {@link #acceptedSamples} calls, each wrapped in an array
 */
public record ObservedOperation(
        String method, String path, List<TrafficSample> samples, Map<String, List<JsonNode>> variables) {
    /** Returns the calls that were not rejected, which show valid requests. If all were rejected, returns all. */
    public List<TrafficSample> acceptedSamples() {

        return samples.stream().allMatch(TrafficSample::isRejected)
                ? samples
                : samples.stream().filter(sample -> !sample.isRejected()).toList();
    }

    /** Whether one of the accepted calls marks a parameter or form field as optional. */
    public boolean marksOptional(String name) {
        return acceptedSamples().stream()
                .anyMatch(call -> call.hints().optionalNames().contains(name));
    }

    /** Puts the operation's JSON at its path and method in a spec's {@code paths}. */
    public void addTo(ObjectNode paths, JsonNode operation) {
        Json.child(paths, path).set(method.toLowerCase(Locale.ROOT), operation);
    }

    @Override
    public String toString() {
        return method + " " + path;
    }
}
