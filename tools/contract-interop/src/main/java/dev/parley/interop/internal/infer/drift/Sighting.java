package dev.parley.interop.internal.infer.drift;

import dev.parley.internal.document.Node;
import dev.parley.internal.spec.Endpoint;
import dev.parley.interop.internal.infer.traffic.Sample;

/**
 * A recorded call and the documented operation that it matches. {@code part} is the part being compared, such as
 * "response 200".
 */
record Sighting(Endpoint endpoint, Sample sample, String part) {
    Sighting in(String otherPart) {
        return new Sighting(endpoint, sample, otherPart);
    }

    Drift drift(Drift.Kind kind, String place, String message, Node source) {
        return new Drift(
                kind, endpoint.toString(), (part + " " + place).strip(), message, source.location(), sample.location());
    }
}
