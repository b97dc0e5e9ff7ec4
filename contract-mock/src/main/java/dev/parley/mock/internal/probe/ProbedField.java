package dev.parley.mock.internal.probe;

import dev.parley.internal.fixture.http.message.ResponseLocations;
import dev.parley.mock.internal.expectations.ParsedResponse;
import java.util.List;
import java.util.stream.IntStream;

/** A field in the responses of one operation and status. A path ending in {@code [*]} means a non-empty array. */
record ProbedField(ResponseKey responseKey, List<Object> path) {
    /** Identifies the responses of one operation and status. The probe removes a field from all of them together. */
    record ResponseKey(String provider, String operation, int status) {
        static ResponseKey of(String provider, ParsedResponse response) {
            return new ResponseKey(provider, response.operation(), response.status());
        }
    }

    /** Returns the objects and arrays that contain this field, outermost first. */
    List<ProbedField> ancestors() {
        return IntStream.range(1, path.size())
                .mapToObj(length -> new ProbedField(responseKey, path.subList(0, length)))
                .toList();
    }

    @Override
    public String toString() {
        return responseKey.provider + " " + responseKey.operation + " " + responseKey.status + "  "
                + ResponseLocations.formatPath(path);
    }
}
