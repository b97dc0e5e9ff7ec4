package dev.parley.cli.internal.graph;

import dev.parley.cli.internal.CliProject;
import java.nio.file.Path;

/** Folders with a manifest each, beside a project's store. */
public record ManifestFolders(Path root, CliProject cli) {
    public ManifestFolders(Path root) {
        this(root, new CliProject(root));
    }

    public static String requires(String ref, String range) {
        return "dependencies:\n  - {ref: '" + ref + "', required: true, compatibility: '" + range + "'}\n";
    }

    /** Returns its folder. */
    public String manifest(String name, String version, String sections) {
        write(
                name + "/pacto.yaml",
                "pactoVersion: '1.0'\nservice: {name: " + name.replaceFirst("-dir$", "") + ", version: " + version
                        + ", owner: team-" + name + "}\n" + sections);
        return root.resolve(name).toString();
    }

    public void publish(String name, String version, String sections) {
        cli.runOk("publish --manifest", manifest(name, version, sections));
    }

    public void live(String name, String version, String sections) {
        publish(name, version, sections);
        cli.deploy(name, version);
    }

    public String write(String path, String text) {
        root.resolve(path).getParent().toFile().mkdirs();
        return cli.write(path, text);
    }
}
