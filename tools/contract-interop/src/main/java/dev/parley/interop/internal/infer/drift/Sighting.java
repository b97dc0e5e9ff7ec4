package dev.parley.interop.internal.infer.drift;

import dev.parley.internal.document.Node;
import dev.parley.internal.spec.Endpoint;
import dev.parley.interop.internal.infer.traffic.Sample;

/** One call to a documented operation, or the part of it that is looked at, such as "response 200". */
record Sighting(Endpoint endpoint, Sample sample, String part) {
    Sighting in(String otherPart) {
        return new Sighting(endpoint, sample, otherPart);
    }

    Drift drift(Drift.Kind kind, String place, String message, Node source) {
        return new Drift(
                kind, endpoint.toString(), (part + " " + place).strip(), message, source.location(), sample.location());
    }
}
