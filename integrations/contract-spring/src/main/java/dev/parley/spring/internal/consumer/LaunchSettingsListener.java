package dev.parley.spring.internal.consumer;

import java.util.Map;
import java.util.TreeMap;
import org.junit.platform.engine.ConfigurationParameters;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestPlan;

/**
 * Captures the {@code parley.*} parameters that a build tool gave to JUnit. Spring creates its context before Parley's
 * extension is called, and does not pass them on.
 */
public final class LaunchSettingsListener implements TestExecutionListener {
    @Override
    public void testPlanExecutionStarted(TestPlan plan) {
        ConfigurationParameters given = plan.getConfigurationParameters();
        Map<String, String> settings = new TreeMap<>();
        given.keySet().stream()
                .filter(key -> key.startsWith("parley."))
                .forEach(key -> given.get(key).ifPresent(value -> settings.put(key, value)));
        JUnitLaunchSettings.RUNNING.addLast(settings);
    }

    @Override
    public void testPlanExecutionFinished(TestPlan plan) {
        JUnitLaunchSettings.RUNNING.pollLast();
    }
}
