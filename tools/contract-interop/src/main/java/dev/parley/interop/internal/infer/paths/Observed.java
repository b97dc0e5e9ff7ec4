package dev.parley.interop.internal.infer.paths;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.interop.internal.infer.traffic.Sample;
import java.util.List;
import java.util.Map;

/**
 * An operation and the recorded calls to it.
 *
 * @param variables the values of each path variable in the {@link #accepted} calls, each wrapped in an array
 */
public record Observed(String method, String path, List<Sample> samples, Map<String, List<JsonNode>> variables) {
    /**
     * Returns the calls that the server did not reject, since they show what a valid request is. If it rejected all
     * calls, returns all.
     */
    public List<Sample> accepted() {
        return accepted(samples);
    }

    public static List<Sample> accepted(List<Sample> samples) {
        return samples.stream().allMatch(Sample::isRefused)
                ? samples
                : samples.stream().filter(sample -> !sample.isRefused()).toList();
    }

    @Override
    public String toString() {
        return method + " " + path;
    }
}
