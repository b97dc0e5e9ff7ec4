package dev.parley.bench.openapidiff;

import java.io.File;
import org.openapitools.openapidiff.core.OpenApiCompare;

/** Usage: {@code OpenApiDiffMain OLD NEW}. Compares two specs with openapi-diff, without writing a report. */
public final class OpenApiDiffMain {
    private OpenApiDiffMain() {}

    public static void main(String[] arguments) {
        System.out.println(OpenApiCompare.fromFiles(new File(arguments[0]), new File(arguments[1]))
                .isChanged());
    }
}
