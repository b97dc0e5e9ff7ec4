package dev.parley.interop.internal.infer.paths;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.interop.internal.infer.traffic.TrafficSample;
import java.util.List;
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

    @Override
    public String toString() {
        return method + " " + path;
    }
}
