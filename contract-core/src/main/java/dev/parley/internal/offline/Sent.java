package dev.parley.internal.offline;

/** How many recordings were uploaded to a registry, and how many new drafts they created there. */
public record Sent(int recordings, int drafts) {
    static final Sent NOTHING = new Sent(0, 0);

    Sent plus(Sent other) {
        return new Sent(recordings + other.recordings, drafts + other.drafts);
    }
}
