package dev.parley.interop.internal.infer.traffic;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.http.Request;
import dev.parley.internal.fixture.FixtureRepository;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.http.payload.HttpPayload;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.ParameterLocation;
import dev.parley.internal.spec.SecurityScheme;
import dev.parley.internal.text.NameSuggestions;
import dev.parley.internal.text.Text;
import dev.parley.interop.internal.TrafficSampleHints;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Reads a provider's draft and approved fixtures from the store as traffic samples. */
final class FixtureSampleReader {
    private FixtureSampleReader() {}

    static List<TrafficSample> read(String provider, ProjectContext project, InferenceAssumptions assumptions) {
        FixtureRepository repository = new FixtureRepository(StoreFactory.open(project));
        List<TrafficSample> samples = new ArrayList<>();
        for (StoredFixture fixture : repository.all(provider)) {
            boolean isActive = fixture.status() == Fixture.Status.DRAFT || fixture.status() == Fixture.Status.APPROVED;
            if (!fixture.isHttp()) {
                assumptions.add("Fixtures of other protocols than HTTP are left out", fixture.id());
            } else if (isActive && !HttpPayload.of(fixture).isInvalidOnPurpose()) {
                samples.add(toSample(fixture, assumptions));
            } else {
                assumptions.add(
                        "Fixtures that are rejected, deprecated or invalid on purpose are left out", fixture.id());
            }
        }
        if (samples.isEmpty()) {
            List<String> providers = repository.all(null).stream()
                    .map(Fixture::provider)
                    .distinct()
                    .filter(name -> !name.equals(provider))
                    .toList();
            throw new ParleyException("The store has no draft or approved fixture of \"" + provider + "\"."
                    + NameSuggestions.hint(provider, providers) + " `parley fixtures list` shows what it has.");
        }
        return samples;
    }

    /** A fixture stores only where its credentials were, such as "header authorization". */
    private static TrafficSample toSample(StoredFixture fixture, InferenceAssumptions assumptions) {
        Request request = fixture.request();
        Set<String> keyNames = new TreeSet<>();
        for (String credential : HttpPayload.of(fixture).credentials()) {
            String name = Text.after(credential, ' ');
            ParameterLocation location = credential.startsWith("query")
                    ? ParameterLocation.QUERY
                    : credential.startsWith("cookie") ? ParameterLocation.COOKIE : ParameterLocation.HEADER;
            boolean isAuthorization = credential.equals("header authorization");
            if (isAuthorization) {
                assumptions.add(
                        "Fixtures do not store the Authorization header, so it is assumed to be a bearer token.");
            }
            keyNames.add(name);
            request = new SecurityScheme("", location, name, isAuthorization ? "Bearer" : "")
                    .addTo(request, "[redacted]");
        }
        TrafficSampleHints hints = TrafficSampleHints.ofFixture(fixture.operation(), keyNames);
        return TrafficSample.of(fixture.location(), "", request, Optional.of(fixture.response()), hints);
    }
}
