package dev.parley.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.fixture.Fixture;
import dev.parley.fixture.FixtureFilter;
import dev.parley.fixture.Fixtures;
import dev.parley.fixture.ManualFixture;
import dev.parley.http.Request;
import dev.parley.http.Response;
import dev.parley.spec.Spec;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FixtureExamplesTest {
    @Test
    void aManualFixtureIsAddedAndApproved(@TempDir Path folder) {
        Fixtures fixtures = Fixtures.open(folder);
        Response keep = Response.of(200).withBody("application/json", "{\"name\": \"Keep\"}");
        fixtures.add(ManualFixture.of("towers", Request.of("GET", "/towers/7"), keep), Spec.load("towers.yaml"));

        List<Fixture> waiting =
                fixtures.list(FixtureFilter.all().provider("towers").awaitingReview());
        fixtures.approve(waiting, "release-bot");

        assertThat(fixtures.list()).extracting(Fixture::status).containsExactly(Fixture.Status.APPROVED);
    }
}
