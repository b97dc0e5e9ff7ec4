package dev.parley.bench.speed;

import java.util.ArrayList;
import java.util.List;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs a JUnit class. It prints a line when the first test has ended, and then the mean milliseconds of the others. */
public final class JUnitTestTimer implements TestExecutionListener {
    private final List<Long> ends = new ArrayList<>();

    private JUnitTestTimer() {}

    public static void main(String[] arguments) {
        JUnitTestTimer timer = new JUnitTestTimer();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectClass(arguments[0]))
                                .build(),
                        timer);
        List<Long> ends = timer.ends;
        System.out.println(OutputMarkers.RESULT + (ends.get(ends.size() - 1) - ends.get(0)) / 1e6 / (ends.size() - 1));
        System.exit(0);
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (result.getStatus() != TestExecutionResult.Status.SUCCESSFUL) {
            result.getThrowable().ifPresent(thrown -> System.err.println(thrown));
            System.exit(1);
        }
        if (test.isTest()) {
            ends.add(System.nanoTime());
            if (ends.size() == 1) {
                System.out.println(OutputMarkers.RESPONDED);
            }
        }
    }
}
