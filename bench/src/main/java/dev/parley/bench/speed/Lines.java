package dev.parley.bench.speed;

/** What a measured JVM prints for the harness. */
public final class Lines {
    public static final String ANSWERED = "answered";
    public static final String FIGURE = "figure ";

    private Lines() {}
}
