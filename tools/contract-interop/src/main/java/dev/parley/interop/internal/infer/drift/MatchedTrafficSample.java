package dev.parley.interop.internal.infer.drift;

import dev.parley.internal.document.SpecNode;
import dev.parley.internal.spec.Endpoint;
import dev.parley.interop.internal.infer.traffic.TrafficSample;

/** A recorded call, its documented operation, and the part being compared, such as "response 200". */
record MatchedTrafficSample(Endpoint endpoint, TrafficSample sample, String part, DriftCollector collector) {
    MatchedTrafficSample withPart(String otherPart) {
        return new MatchedTrafficSample(endpoint, sample, otherPart, collector);
    }

    SpecDrift drift(SpecDrift.Kind kind, String element, String message, SpecNode source) {
        String name = (part + " " + element).strip();
        return new SpecDrift(kind, endpoint.toString(), name, message, source.location(), sample.location());
    }

    void reportBrokenRule(String element, String message, SpecNode source) {
        collector.add(drift(SpecDrift.Kind.BROKEN_RULE, element, message, source));
    }
}
