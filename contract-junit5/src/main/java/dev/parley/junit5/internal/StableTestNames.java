package dev.parley.junit5.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Gives a test the same name in every run. A display name will not do: its arguments may be random or secret. */
final class StableTestNames {
    private static final Pattern INVOCATION = Pattern.compile(":#(\\d+)]");

    private StableTestNames() {}

    /** Returns a name such as {@code com.example.CastleClientTest.showsTheName[2]}. */
    static String of(ExtensionContext context) {
        String id = context.getUniqueId();
        ExtensionContext parent = context.getParent().orElse(null);
        if (context.getTestMethod().isEmpty() && parent != null && id.contains("[dynamic-")) {
            return of(parent) + invocations(id.substring(parent.getUniqueId().length()));
        }
        String testClass = context.getRequiredTestClass().getName().replace('$', '.');
        return testClass + "." + context.getRequiredTestMethod().getName() + invocations(id);
    }

    private static String invocations(String uniqueId) {
        StringBuilder numbers = new StringBuilder();
        for (Matcher found = INVOCATION.matcher(uniqueId); found.find(); ) {
            numbers.append('[').append(found.group(1)).append(']');
        }
        return numbers.toString();
    }
}
