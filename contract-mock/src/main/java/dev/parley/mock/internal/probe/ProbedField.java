package dev.parley.mock.internal.probe;

import dev.parley.internal.json.JsonPath;
import dev.parley.mock.internal.expectations.ParsedResponse;
import java.util.List;
import java.util.stream.IntStream;

/** A field in the responses of one operation and status. A path ending in {@code [*]} means a non-empty array. */
record ProbedField(ResponseKey responseKey, JsonPath path) {
    /** Identifies the responses of one operation and status. The probe removes a field from all of them together. */
    record ResponseKey(String provider, String operation, int status) {
        static ResponseKey of(String provider, ParsedResponse response) {
            return new ResponseKey(provider, response.operation(), response.status());
        }
    }

    /** Returns the objects and arrays that contain this field, outermost first. */
    List<ProbedField> ancestors() {
        return IntStream.range(1, path.length())
                .mapToObj(length -> new ProbedField(responseKey, path.prefix(length)))
                .toList();
    }

    @Override
    public String toString() {
        return responseKey.provider + " " + responseKey.operation + " " + responseKey.status + "  " + path;
    }
}
