package dev.parley.manifest.internal.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.ParleyException;
import dev.parley.analysis.internal.lint.Levels;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.AtomicFile;
import dev.parley.internal.text.TextFiles;
import dev.parley.manifest.internal.BundleDocuments;
import dev.parley.manifest.internal.BundleFiles;
import dev.parley.manifest.internal.FolderFiles;
import dev.parley.manifest.internal.Manifest;
import dev.parley.manifest.internal.Resolver;
import dev.parley.manifest.internal.lint.Findings;
import dev.parley.manifest.internal.lint.ManifestLint;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The new text of a manifest and its lint findings. Nothing is saved until {@link #write()} is called. */
public final class Draft {
    private static final String MARK = "\uFEFF";
    private static final String START = """
            # What this service offers and needs. `parley lint` checks it, and `parley diff` tells what a change breaks.
            pactoVersion: "1.0"
            service:
              name: unnamed
              version: 0.1.0
            """;

    private final Path file;
    private final byte @Nullable [] old;
    private final String text;
    private final Findings findings;

    private Draft(Path file, byte @Nullable [] old, Intent intent, Resolver resolver, Levels levels) {
        FolderFiles files = FolderFiles.of(file);
        byte[] start = old != null
                ? old
                : file.toString().endsWith(".json")
                        ? AtomicFile.textFor(file, Json.parseFile(START.getBytes(UTF_8), ""))
                                .getBytes(UTF_8)
                        : START.getBytes(UTF_8);
        YamlText yaml = new YamlText(TextFiles.decode(start, file.toString()), file.toString());
        intent.applyTo(yaml, Manifest.unchecked(files, start));
        this.file = file;
        this.old = old;
        this.text = yaml.text();
        this.findings = ManifestLint.of(Manifest.unchecked(files, text.getBytes(UTF_8)), resolver, levels);
    }

    /** Prepares a new manifest. A path without a YAML or JSON extension is treated as the manifest's folder. */
    public static Draft create(Path fileOrFolder, Intent intent, Resolver resolver, Levels levels) {
        Path file = fileFor(fileOrFolder);
        if (!intent.has("name")) {
            throw new ParleyException("A new manifest needs the name of its service. Give name.");
        }
        return new Draft(file, null, intent, resolver, levels);
    }

    /** Prepares a change to a manifest. It preserves comments, key order, quotes and line endings. */
    public static Draft edit(Path fileOrFolder, Intent intent, Resolver resolver, Levels levels) {
        FolderFiles files = FolderFiles.of(fileOrFolder);
        byte[] old = BundleDocuments.content(files, files.manifest());
        if (!Manifest.isAt(fileOrFolder)) {
            throw new ParleyException(
                    fileOrFolder + " is not a manifest: it does not start with pactoVersion. Name a pacto.yaml.");
        }
        return new Draft(FolderFiles.fileOf(fileOrFolder), old, intent, resolver, levels);
    }

    /** Returns the file for a new manifest. Throws {@link ParleyException} if it already exists. */
    static Path fileFor(Path fileOrFolder) {
        boolean isNewFolder = !Files.exists(fileOrFolder) && !BundleDocuments.isData(fileOrFolder.toString());
        Path file = isNewFolder ? fileOrFolder.resolve(BundleFiles.MANIFEST) : FolderFiles.fileOf(fileOrFolder);
        if (Files.exists(file)) {
            throw taken(file);
        }
        return file;
    }

    public Path file() {
        return file;
    }

    public String text() {
        return text;
    }

    public Findings findings() {
        return findings;
    }

    /** Whether lint finds no error in it. */
    public boolean isValid() {
        return !findings.hasErrors();
    }

    /** Throws {@link ParleyException}, with the findings, unless it is valid. */
    public void requireValid() {
        if (!isValid()) {
            throw new ParleyException(file + " is not written, since it would have errors:\n" + findings);
        }
    }

    /** Whether writing would change the file. */
    public boolean changes() {
        return old == null || !TextFiles.decode(old, file.toString()).equals(text);
    }

    /**
     * Writes the file atomically, as UTF-8. Throws {@link ParleyException} if the text is invalid, or if the file has
     * changed since it was read.
     */
    public void write() {
        requireValid();
        if (old == null) {
            if (!AtomicFile.create(file, text)) {
                throw taken(file);
            }
        } else if (changes()) {
            replace(old);
        }
    }

    /** The lock prevents two concurrent edits in one process from overwriting each other. */
    private void replace(byte[] expected) {
        synchronized (Draft.class) {
            if (!Arrays.equals(expected, TextFiles.bytes(file, file.toString()))) {
                throw new ParleyException(
                        file + " has changed since it was read, so it is left alone. Make the edit again.");
            }
            boolean isMarked = new String(expected, UTF_8).startsWith(MARK);
            AtomicFile.replace(file, (isMarked ? MARK : "") + text);
        }
    }

    private static ParleyException taken(Path file) {
        return new ParleyException(file + " already exists, and is left as it is. Edit it, or move it away first.");
    }
}
