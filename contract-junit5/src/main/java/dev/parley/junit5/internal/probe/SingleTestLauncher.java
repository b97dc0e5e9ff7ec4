package dev.parley.junit5.internal.probe;

import dev.parley.internal.Lazy;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.engine.ConfigurationParameters;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs one test with all its setup and teardown, in a launcher without reporting listeners. */
final class SingleTestLauncher {
    private final ConfigurationParameters inherited;
    private final Lazy<Launcher> launcher = new Lazy<>(() -> LauncherFactory.create(LauncherConfig.builder()
            .enableLauncherSessionListenerAutoRegistration(false)
            .enableLauncherDiscoveryListenerAutoRegistration(false)
            .enablePostDiscoveryFilterAutoRegistration(false)
            .enableTestExecutionListenerAutoRegistration(false)
            .build()));

    SingleTestLauncher(ExtensionContext root) {
        this.inherited = new InheritedParameters(root);
    }

    /** Whether the test passed, and none of its containers failed. */
    boolean passes(ProbeRerun rerun) {
        ResultListener results = new ResultListener(rerun.test());
        LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectUniqueId(rerun.test()))
                .filters(EngineFilter.includeEngines("junit-jupiter"))
                .parentConfigurationParameters(inherited)
                .configurationParameter("junit.jupiter.execution.parallel.enabled", "false");
        rerun.runRegistered(id -> launcher.get()
                .execute(request.configurationParameter(ProbeRerun.KEY, id).build(), results));
        return results.hasPassed && !results.hasFailure;
    }

    private static final class ResultListener implements TestExecutionListener {
        private final String test;
        private boolean hasPassed;
        private boolean hasFailure;

        ResultListener(String test) {
            this.test = test;
        }

        @Override
        public void executionFinished(TestIdentifier finished, TestExecutionResult result) {
            hasPassed |=
                    finished.getUniqueId().equals(test) && result.getStatus() == TestExecutionResult.Status.SUCCESSFUL;
            hasFailure |= result.getStatus() == TestExecutionResult.Status.FAILED;
        }
    }

    /** The original run's parameters, which a build tool may have given only to that run. They cannot be listed. */
    private record InheritedParameters(ExtensionContext root) implements ConfigurationParameters {
        @Override
        public Optional<String> get(String key) {
            return root.getConfigurationParameter(key);
        }

        @Override
        public Optional<Boolean> getBoolean(String key) {
            return get(key).map(Boolean::valueOf);
        }

        @Override
        @SuppressWarnings("deprecation") // JUnit 5 still requires this method.
        public int size() {
            return 0;
        }

        @Override
        public Set<String> keySet() {
            return Set.of();
        }
    }
}
