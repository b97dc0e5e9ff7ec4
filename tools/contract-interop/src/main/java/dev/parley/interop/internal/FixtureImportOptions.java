package dev.parley.interop.internal;

import java.util.List;

/** The provider, consumer and hosts that the user gave for an import. Each may be empty. */
public record FixtureImportOptions(String provider, String consumer, List<String> hosts) {}
