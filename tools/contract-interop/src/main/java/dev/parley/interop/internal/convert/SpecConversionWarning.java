package dev.parley.interop.internal.convert;

/**
 * Reports something that was renamed or could not be converted.
 *
 * @param location such as {@code openapi.yaml:12}, or only a file name
 */
public record SpecConversionWarning(String location, String message) {

    @Override
    public String toString() {
        return location + ": " + message;
    }
}
