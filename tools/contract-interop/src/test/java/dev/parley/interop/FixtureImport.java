package dev.parley.interop;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApi;
import dev.parley.interop.internal.ImportResult;
import dev.parley.interop.internal.Importer;
import dev.parley.interop.internal.Parties;
import dev.parley.spec.Spec;
import java.nio.file.Path;
import java.util.List;

/** Sets up an {@link Importer}, as the flags of {@code parley fixtures import} do. */
final class FixtureImport {
    private final Spec spec;
    private final ProjectContext settings;
    private final Parties parties;

    private FixtureImport(Spec spec, ProjectContext settings, Parties parties) {
        this.spec = spec;
        this.settings = settings;
        this.parties = parties;
    }

    static FixtureImport against(Spec spec) {
        return new FixtureImport(spec, ProjectContext.ofProcess(), new Parties("", "", List.of()));
    }

    FixtureImport provider(String name) {
        return new FixtureImport(spec, settings, new Parties(name, parties.consumer(), parties.hosts()));
    }

    FixtureImport consumer(String name) {
        return new FixtureImport(spec, settings, new Parties(parties.provider(), name, parties.hosts()));
    }

    FixtureImport hosts(String... hosts) {
        return new FixtureImport(spec, settings, new Parties(parties.provider(), parties.consumer(), List.of(hosts)));
    }

    FixtureImport setting(String key, String value) {
        return new FixtureImport(spec, settings.with(key, value), parties);
    }

    ImportResult read(Path... filesOrFolders) {
        return new Importer(OpenApi.of(spec), settings, parties).read(List.of(filesOrFolders));
    }
}
