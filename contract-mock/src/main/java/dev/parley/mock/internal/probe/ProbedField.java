package dev.parley.mock.internal.probe;

import dev.parley.internal.fixture.http.message.ResponseLocations;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A field in the responses of one operation and status. A path that ends in {@code [*]} means that the array has
 * elements.
 */
record ProbedField(ProbedResponseKey responseKey, List<Object> path) {

    /** Returns the objects and arrays that contain this field, outermost first. */
    List<ProbedField> ancestors() {
        return IntStream.range(1, path.size())
                .mapToObj(length -> new ProbedField(responseKey, path.subList(0, length)))
                .toList();
    }

    @Override
    public String toString() {
        return responseKey + "  " + ResponseLocations.formatPath(path);
    }
}
