package dev.parley.manifest.internal.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.parley.ParleyException;
import dev.parley.analysis.internal.lint.LintRuleLevels;
import dev.parley.internal.file.AtomicFileWriter;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.TextFiles;
import dev.parley.manifest.internal.ManifestReferenceResolver;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.bundle.BundleFileParser;
import dev.parley.manifest.internal.bundle.BundleFiles;
import dev.parley.manifest.internal.bundle.FolderBundleFiles;
import dev.parley.manifest.internal.lint.LintFindings;
import dev.parley.manifest.internal.lint.ManifestLinter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The new text of a manifest and its lint findings. Nothing is saved until {@link #write()} is called. */
public final class PendingManifestEdit {
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final String TEMPLATE = """
            # What this service offers and needs. `parley lint` checks it, and `parley diff` tells what a change breaks.
            pactoVersion: "1.0"
            service:
              name: unnamed
              version: 0.1.0
            """;

    private final Path file;
    private final byte @Nullable [] original;
    private final String text;
    private final LintFindings findings;

    private PendingManifestEdit(
            Path file,
            byte @Nullable [] original,
            ManifestEditRequest edit,
            ManifestReferenceResolver resolver,
            LintRuleLevels levels) {
        FolderBundleFiles files = FolderBundleFiles.of(file);
        byte[] start = original != null ? original : templateFor(file).getBytes(UTF_8);
        EditableManifest yaml = new EditableManifest(TextFiles.decode(start, file.toString()), file.toString());
        edit.applyTo(yaml, ServiceManifest.parseWithoutValidation(files, start));
        this.file = file;
        this.original = original;
        this.text = yaml.text();
        this.findings = ManifestLinter.lint(
                ServiceManifest.parseWithoutValidation(files, text.getBytes(UTF_8)), resolver, levels);
    }

    /** Prepares a new manifest. A path without a YAML or JSON extension is treated as the manifest's folder. */
    public static PendingManifestEdit create(
            Path fileOrFolder, ManifestEditRequest edit, ManifestReferenceResolver resolver, LintRuleLevels levels) {
        Path file = newManifestFile(fileOrFolder);
        if (!edit.requested().has("name")) {
            throw new ParleyException("A new manifest needs the name of its service. Give name.");
        }
        return new PendingManifestEdit(file, null, edit, resolver, levels);
    }

    /** Prepares a change to a manifest. It preserves comments, key order, quotes and line endings. */
    public static PendingManifestEdit edit(
            Path fileOrFolder, ManifestEditRequest edit, ManifestReferenceResolver resolver, LintRuleLevels levels) {
        FolderBundleFiles files = FolderBundleFiles.of(fileOrFolder);
        byte[] original = BundleFileParser.readBytes(files, files.manifestPath());
        if (!ServiceManifest.existsAt(fileOrFolder)) {
            throw new ParleyException(
                    fileOrFolder + " is not a manifest: it does not start with pactoVersion. Name a pacto.yaml.");
        }
        return new PendingManifestEdit(
                FolderBundleFiles.manifestFileOf(fileOrFolder), original, edit, resolver, levels);
    }

    /** Returns the file for a new manifest. Throws {@link ParleyException} if it already exists. */
    static Path newManifestFile(Path fileOrFolder) {
        boolean isNewFolder = !Files.exists(fileOrFolder) && !BundleFileParser.isJsonOrYaml(fileOrFolder.toString());
        Path file = isNewFolder
                ? fileOrFolder.resolve(BundleFiles.MANIFEST_NAME)
                : FolderBundleFiles.manifestFileOf(fileOrFolder);
        if (Files.exists(file)) {
            throw alreadyExistsError(file);
        }
        return file;
    }

    public Path file() {
        return file;
    }

    public String text() {
        return text;
    }

    public LintFindings findings() {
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
    public boolean hasChanges() {
        return original == null || !TextFiles.decode(original, file.toString()).equals(text);
    }

    /** Writes UTF-8 atomically. Throws {@link ParleyException} if the text is invalid or the file has changed. */
    public void write() {
        requireValid();
        if (original == null) {
            if (!AtomicFileWriter.create(file, text)) {
                throw alreadyExistsError(file);
            }
        } else if (hasChanges()) {
            replace(original);
        }
    }

    /** The lock prevents two concurrent edits in one process from overwriting each other. */
    private void replace(byte[] expected) {
        synchronized (PendingManifestEdit.class) {
            if (!Arrays.equals(expected, TextFiles.readBytes(file, file.toString()))) {
                throw new ParleyException(
                        file + " has changed since it was read, so it is left alone. Make the edit again.");
            }
            boolean hasByteOrderMark = new String(expected, UTF_8).startsWith(BYTE_ORDER_MARK);
            AtomicFileWriter.replace(file, (hasByteOrderMark ? BYTE_ORDER_MARK : "") + text);
        }
    }

    private static ParleyException alreadyExistsError(Path file) {
        return new ParleyException(file + " already exists, and is left as it is. Edit it, or move it away first.");
    }

    private static String templateFor(Path file) {
        boolean isJson = file.toString().endsWith(".json");
        return isJson ? AtomicFileWriter.serializeFor(file, Json.parseFile(TEMPLATE.getBytes(UTF_8), "")) : TEMPLATE;
    }
}
