package dev.parley.tasks.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.fixture.result.ReplayResultRepository;
import dev.parley.tasks.internal.CastleProject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordResultsTaskTest {
    @Test
    void aFixtureThatWasReplayedTwiceMustPassBothTimes(@TempDir Path folder) {
        CastleProject project = new CastleProject(folder);
        StoredFixture flaky = project.approved(1);
        RecordResultsTask.Request request = new RecordResultsTask.Request(
                "7", List.of(Map.entry(flaky, false), Map.entry(flaky, true), Map.entry(project.approved(2), true)));

        assertThat(RecordResultsTask.run(request, project.context)).isEqualTo(new RecordResultsTask.Result(1, 1));
        assertThat(new ReplayResultRepository(project.store).passed("7", flaky)).contains(false);
    }
}
