package dev.parley.analysis.internal.diff;

import dev.parley.internal.fixture.ProbedResponseFields;
import dev.parley.internal.fixture.RecordingOrigin;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.message.FixtureBodyCodec;
import dev.parley.internal.fixture.http.message.ResponseLocations;
import dev.parley.internal.fixture.http.payload.HttpPayload;
import dev.parley.internal.store.Store;

/** Tells whether it is known which parts of a response body the consumer of an HTTP fixture reads. */
public final class ResponseBodyReads {
    /** A key that marks a fixture in memory only. It is never stored. */
    private static final String NO_FIELD_REQUIRED = "probeFoundNoNeed";

    private ResponseBodyReads() {}

    static boolean areKnown(StoredFixture fixture) {
        return fixture.document().has(NO_FIELD_REQUIRED)
                || fixture.objectField("expects").properties().stream()
                        .anyMatch(rule -> !ResponseLocations.isHeader(rule.getKey()));
    }

    /** Returns the fixture, marked if the probe found that its test requires no field of this JSON response. */
    public static StoredFixture markIfNoFieldRequired(StoredFixture fixture, Store store) {
        RecordingOrigin origin = new RecordingOrigin(
                fixture.provider(), "", fixture.consumer(), fixture.test().orElse(""), "");
        boolean requiresNoField = !areKnown(fixture)
                && FixtureBodyCodec.mediaTypeOf(fixture.objectField("response")).isJson()
                && ProbedResponseFields.find(store, origin)
                        .filter(probed -> probed.fields().stream()
                                .noneMatch(field -> field.operation().equals(fixture.operation())
                                        && field.status()
                                                == HttpPayload.of(fixture).status()))
                        .isPresent();
        return requiresNoField ? fixture.edit(copy -> copy.put(NO_FIELD_REQUIRED, true)) : fixture;
    }
}
