package dev.parley.interop;

import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.interop.internal.FixtureImportOptions;
import dev.parley.interop.internal.importer.FixtureImportResult;
import dev.parley.interop.internal.importer.FixtureImporter;
import dev.parley.spec.Spec;
import java.nio.file.Path;
import java.util.List;

/** Sets up a {@link FixtureImporter}, as the flags of {@code parley fixtures import} do. */
final class TestFixtureImport {
    private final Spec spec;
    private final ProjectContext project;
    private final FixtureImportOptions options;

    private TestFixtureImport(Spec spec, ProjectContext project, FixtureImportOptions options) {
        this.spec = spec;
        this.project = project;
        this.options = options;
    }

    static TestFixtureImport against(Spec spec) {
        return new TestFixtureImport(spec, ProjectContext.ofProcess(), new FixtureImportOptions("", "", List.of()));
    }

    TestFixtureImport provider(String name) {
        return new TestFixtureImport(
                spec, project, new FixtureImportOptions(name, options.consumer(), options.hosts()));
    }

    TestFixtureImport consumer(String name) {
        return new TestFixtureImport(
                spec, project, new FixtureImportOptions(options.provider(), name, options.hosts()));
    }

    TestFixtureImport hosts(String... hosts) {
        return new TestFixtureImport(
                spec, project, new FixtureImportOptions(options.provider(), options.consumer(), List.of(hosts)));
    }

    TestFixtureImport setting(String key, String value) {
        return new TestFixtureImport(spec, project.with(key, value), options);
    }

    FixtureImportResult read(Path... filesOrFolders) {
        return new FixtureImporter(OpenApiSpec.of(spec), project, options).importFiles(List.of(filesOrFolders));
    }
}
