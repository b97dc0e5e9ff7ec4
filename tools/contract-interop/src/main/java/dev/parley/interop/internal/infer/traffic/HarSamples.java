package dev.parley.interop.internal.infer.traffic;

import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.internal.text.Text;
import dev.parley.interop.internal.JsonFile;
import dev.parley.interop.internal.har.HarEntry;
import dev.parley.interop.internal.har.HarEntry.Gap;
import dev.parley.interop.internal.har.HarFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Reads the API calls in a HAR file as traffic samples. Skipped entries are only counted, since their URLs may be
 * secret.
 */
final class HarSamples {
    private HarSamples() {}

    static List<Sample> of(JsonFile file, Privacy privacy, Assumptions assumptions) {
        List<Sample> samples = new ArrayList<>();
        Map<String, Integer> leftOut = new TreeMap<>();
        for (HarEntry entry : HarFile.entries(file)) {
            Sample sample = sample(entry);
            privacy.learn(sample);
            whyNot(entry).ifPresentOrElse(noun -> leftOut.merge(noun, 1, Integer::sum), () -> samples.add(sample));
        }
        leftOut.forEach((noun, count) -> assumptions.add("Left out of " + file.name(), Text.count(count, noun)));
        return samples;
    }

    private static Optional<String> whyNot(HarEntry entry) {
        Response response = entry.exchange().response();
        if (entry.gaps().contains(Gap.HTTP)) {
            return Optional.of("non-HTTP URL");
        }
        if (Assets.isPreflight(entry)) {
            return Optional.of("CORS preflight");
        }
        if (entry.gaps().contains(Gap.ANSWER)) {
            return Optional.of("unfinished call");
        }
        if (Assets.isAsset(entry)) {
            return Optional.of("static asset");
        }
        return response.status() == 304 && !response.hasBody() ? Optional.of("cached response") : Optional.empty();
    }

    /** A 304 response with a body is the 200 response that the browser had cached. */
    private static Sample sample(HarEntry entry) {
        Request request = entry.exchange().request();
        Response given = entry.exchange().response();
        Response response = given.status() == 304 ? Response.of(200, given.headers(), given.body()) : given;
        Sample sample = Sample.of(
                entry.location(), entry.scheme() + "://" + entry.host(), request, Optional.of(response), Hints.NONE);
        return sample.withBodies(
                entry.gaps().contains(Gap.REQUEST_BODY)
                        ? Optional.of(Carried.unknown(request.headers()))
                        : sample.sent(),
                entry.gaps().contains(Gap.RESPONSE_BODY)
                        ? Optional.of(Carried.unknown(response.headers()))
                        : sample.received());
    }
}
