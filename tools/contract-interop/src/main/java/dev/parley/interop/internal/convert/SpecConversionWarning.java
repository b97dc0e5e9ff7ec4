package dev.parley.interop.internal.convert;

/** Something that was renamed or could not be converted, at a location such as {@code openapi.yaml:12}, or a file. */
public record SpecConversionWarning(String location, String message) {

    @Override
    public String toString() {
        return location + ": " + message;
    }
}
