package dev.parley.bench.speed;

/** The prefixes of the lines that a measured JVM prints for the harness. */
public final class OutputMarkers {
    public static final String RESPONDED = "responded";
    public static final String RESULT = "result ";

    private OutputMarkers() {}
}
