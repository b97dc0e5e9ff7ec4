package dev.parley.cli.internal.graph;

import dev.parley.cli.internal.Town;
import java.nio.file.Path;

/** Folders with a manifest each, beside the store of a town. */
public record Yard(Path root, Town town) {
    public Yard(Path root) {
        this(root, new Town(root));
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
        town.must("publish --manifest", manifest(name, version, sections));
    }

    public void live(String name, String version, String sections) {
        publish(name, version, sections);
        town.deploy(name, version);
    }

    public String write(String path, String text) {
        root.resolve(path).getParent().toFile().mkdirs();
        return town.write(path, text);
    }
}
