package dev.parley.mock.internal.probe;

import dev.parley.internal.fixture.Places;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A field in the responses of one operation and status. A path that ends in {@code [*]} means that the array has
 * elements.
 */
record Field(Subject subject, List<Object> place) {

    /** Returns the objects and arrays that contain this field, outermost first. */
    List<Field> holders() {
        return IntStream.range(1, place.size())
                .mapToObj(length -> new Field(subject, place.subList(0, length)))
                .toList();
    }

    @Override
    public String toString() {
        return subject + "  " + Places.of(place);
    }
}
