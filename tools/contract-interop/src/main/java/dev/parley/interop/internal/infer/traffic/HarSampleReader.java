package dev.parley.interop.internal.infer.traffic;

import dev.parley.http.Response;
import dev.parley.internal.text.Text;
import dev.parley.interop.internal.JsonInputFile;
import dev.parley.interop.internal.TrafficSampleHints;
import dev.parley.interop.internal.har.HarEntry;
import dev.parley.interop.internal.har.HarEntry.MissingPart;
import dev.parley.interop.internal.har.HarFileReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Reads a HAR file's API calls as samples. Skipped entries are only counted, since their URLs may be secret. */
final class HarSampleReader {
    private HarSampleReader() {}

    static List<TrafficSample> read(
            JsonInputFile file, TrafficPrivacyFilter sensitive, InferenceAssumptions assumptions) {
        List<TrafficSample> samples = new ArrayList<>();
        Map<String, Integer> skipped = new TreeMap<>();
        for (HarEntry entry : HarFileReader.readEntries(file)) {
            TrafficSample sample = toSample(entry);
            sensitive.collectSecrets(sample);
            reasonToSkip(entry)
                    .ifPresentOrElse(reason -> skipped.merge(reason, 1, Integer::sum), () -> samples.add(sample));
        }
        skipped.forEach((reason, count) -> assumptions.add("Left out of " + file.name(), Text.count(count, reason)));
        return samples;
    }

    private static Optional<String> reasonToSkip(HarEntry entry) {
        Response response = entry.response();
        if (entry.missing().contains(MissingPart.HTTP)) {
            return Optional.of("non-HTTP URL");
        }
        if (StaticAssetDetector.isPreflight(entry)) {
            return Optional.of("CORS preflight");
        }
        if (entry.missing().contains(MissingPart.RESPONSE)) {
            return Optional.of("unfinished call");
        }
        if (StaticAssetDetector.isAsset(entry)) {
            return Optional.of("static asset");
        }
        return response.status() == 304 && !response.hasBody() ? Optional.of("cached response") : Optional.empty();
    }

    /** A 304 response with a body is the 200 response that the browser had cached. */
    private static TrafficSample toSample(HarEntry entry) {

        Response given = entry.response();
        Response response = given.status() == 304 ? Response.of(200, given.headers(), given.body()) : given;
        String origin = entry.scheme() + "://" + entry.host();
        List<MissingPart> missing = entry.missing();
        return TrafficSample.of(
                        entry.location(), origin, entry.request(), Optional.of(response), TrafficSampleHints.NONE)
                .withUnknownBodies(
                        missing.contains(MissingPart.REQUEST_BODY), missing.contains(MissingPart.RESPONSE_BODY));
    }
}
