package dev.parley.mock.internal.probe;

import dev.parley.internal.fixture.Places;
import java.util.List;
import java.util.stream.IntStream;

/** A place in a subject's answers. One that ends in {@code [*]} stands for an array's having elements. */
record Field(Subject subject, List<Object> place) {

    /** The objects and arrays that it lies in, from the outermost. */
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
