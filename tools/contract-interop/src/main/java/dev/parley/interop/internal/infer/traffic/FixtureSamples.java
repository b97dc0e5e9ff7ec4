package dev.parley.interop.internal.infer.traffic;

import dev.parley.ParleyException;
import dev.parley.fixture.Fixture;
import dev.parley.http.Request;
import dev.parley.internal.fixture.Shelf;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.offline.StoreFactory;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.Place;
import dev.parley.internal.spec.SecurityScheme;
import dev.parley.internal.text.Nearest;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Reads a provider's draft and approved fixtures from the store as traffic samples. */
final class FixtureSamples {
    private FixtureSamples() {}

    static List<Sample> of(String provider, ProjectContext settings, Assumptions assumptions) {
        Shelf shelf = new Shelf(StoreFactory.open(settings));
        List<Sample> samples = new ArrayList<>();
        for (StoredFixture fixture : shelf.all(provider)) {
            boolean counts = fixture.status() == Fixture.Status.DRAFT || fixture.status() == Fixture.Status.APPROVED;
            if (counts && !fixture.isInvalidOnPurpose()) {
                samples.add(sample(fixture, assumptions));
            } else {
                assumptions.add(
                        "Fixtures that are rejected, deprecated or invalid on purpose are left out", fixture.id());
            }
        }
        if (samples.isEmpty()) {
            List<String> providers = shelf.all(null).stream()
                    .map(Fixture::provider)
                    .distinct()
                    .filter(name -> !name.equals(provider))
                    .toList();
            throw new ParleyException("The store has no draft or approved fixture of \"" + provider + "\"."
                    + Nearest.hint(provider, providers) + " `parley fixtures list` shows what it has.");
        }
        return samples;
    }

    /** A fixture stores only where its credentials were, such as "header authorization". */
    private static Sample sample(StoredFixture fixture, Assumptions assumptions) {
        Request request = fixture.request();
        Set<String> keyNames = new TreeSet<>();
        for (String credential : fixture.credentials()) {
            String name = Text.after(credential, ' ');
            Place place = credential.startsWith("query")
                    ? Place.QUERY
                    : credential.startsWith("cookie") ? Place.COOKIE : Place.HEADER;
            boolean isAuthorization = credential.equals("header authorization");
            if (isAuthorization) {
                assumptions.add(
                        "Fixtures do not store the Authorization header, so it is assumed to be a bearer token.");
            }
            keyNames.add(name);
            request = new SecurityScheme("", place, name, isAuthorization ? "Bearer" : "").addTo(request, "[redacted]");
        }
        return Sample.of(
                fixture.location(),
                "",
                request,
                Optional.of(fixture.response()),
                Hints.ofFixture(fixture.operation(), keyNames));
    }
}
