package dev.parley.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** One run of the real JUnit launcher, as a build tool starts it. */
record LauncherRun(TestExecutionSummary summary) {

    static LauncherRun of(Path store, Class<?>... classes) {
        return of(store, Map.of(), classes);
    }

    static LauncherRun of(Path store, Map<String, String> settings, Class<?>... classes) {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(Arrays.stream(classes)
                                        .map(DiscoverySelectors::selectClass)
                                        .toList())
                                .configurationParameter("parley.store", store.toString())
                                .configurationParameter(
                                        "junit.jupiter.testmethod.order.default",
                                        "org.junit.jupiter.api.MethodOrderer$MethodName")
                                .configurationParameters(settings)
                                .build(),
                        listener);
        return new LauncherRun(listener.getSummary());
    }

    void passed(int tests) {
        assertThat(failures()).isEmpty();
        assertThat(summary.getTestsSucceededCount()).isEqualTo(tests);
    }

    /** The only failure, with its causes. */
    String failure() {
        assertThat(failures()).hasSize(1);
        return failures().get(0);
    }

    private List<String> failures() {
        return summary.getFailures().stream()
                .map(failure -> Stream.iterate(failure.getException(), Objects::nonNull, Throwable::getCause)
                        .map(Throwable::toString)
                        .collect(Collectors.joining("\n")))
                .toList();
    }
}
