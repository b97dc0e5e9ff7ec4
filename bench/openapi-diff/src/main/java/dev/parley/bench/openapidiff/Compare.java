package dev.parley.bench.openapidiff;

import java.io.File;
import org.openapitools.openapidiff.core.OpenApiCompare;

/** Usage: {@code Compare OLD NEW}. Compares two specs with openapi-diff, and spends no time on a report. */
public final class Compare {
    private Compare() {}

    public static void main(String[] arguments) {
        System.out.println(OpenApiCompare.fromFiles(new File(arguments[0]), new File(arguments[1]))
                .isChanged());
    }
}
