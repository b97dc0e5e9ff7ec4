package dev.parley.interop.internal;

import java.util.List;

/** Whose traffic is imported, as far as the user says. Each part may be empty. */
public record Parties(String provider, String consumer, List<String> hosts) {}
