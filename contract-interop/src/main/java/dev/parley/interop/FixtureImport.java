package dev.parley.interop;

import dev.parley.internal.Settings;
import dev.parley.internal.spec.OpenApi;
import dev.parley.interop.internal.Importer;
import dev.parley.interop.internal.Parties;
import dev.parley.spec.Spec;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Makes draft fixtures of Pact files (V2 to V4) and HAR files, as {@code parley fixtures import} does. Immutable.
 *
 * <pre>{@code
 * ImportResult result = FixtureImport.against(Spec.load("openapi.yaml")).read(Path.of("target/pacts"));
 * result.losses().forEach(System.out::println);
 * }</pre>
 */
public final class FixtureImport {
    private final Spec spec;
    private final Settings settings;
    private final Parties parties;

    private FixtureImport(Spec spec, Settings settings, Parties parties) {
        this.spec = spec;
        this.settings = settings;
        this.parties = parties;
    }

    /** An import that checks each exchange against the provider's spec. */
    public static FixtureImport against(Spec spec) {
        return new FixtureImport(spec, Settings.system(), new Parties("", "", List.of()));
    }

    /** Names the provider. A HAR file needs this. Of Pact files with several providers it picks one; else it renames. */
    public FixtureImport provider(String name) {
        return new FixtureImport(spec, settings, new Parties(name, parties.consumer(), parties.hosts()));
    }

    /** Names the consumer, in place of a Pact file's own. */
    public FixtureImport consumer(String name) {
        return new FixtureImport(spec, settings, new Parties(parties.provider(), name, parties.hosts()));
    }

    /** The provider's hosts in HAR files, such as {@code localhost:8080}. By default they are the spec's servers. */
    public FixtureImport hosts(String... hosts) {
        return new FixtureImport(spec, settings, new Parties(parties.provider(), parties.consumer(), List.of(hosts)));
    }

    /** Gives a setting, such as {@code parley.store} or {@code parley.redact}. */
    public FixtureImport setting(String key, String value) {
        return new FixtureImport(
                spec, settings.overriddenBy(asked -> Optional.of(value).filter(given -> asked.equals(key))), parties);
    }

    /**
     * Imports files, and the {@code .json} and {@code .har} files in folders. Doing so twice changes nothing.
     *
     * @throws dev.parley.ParleyException if a file is malformed or of no known kind; then nothing is stored
     */
    public ImportResult read(Path... filesOrFolders) {
        return new Importer(OpenApi.of(spec), settings, parties).read(List.of(filesOrFolders));
    }
}
