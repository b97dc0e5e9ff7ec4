package dev.parley.manifest.internal.diff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.ParleyException;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.diff.Diff;
import dev.parley.analysis.internal.diff.DetectedChange;
import dev.parley.analysis.internal.diff.ManifestChangeCode;
import dev.parley.analysis.internal.diff.SpecChangeCode;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.TextFiles;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.ServiceManifest.Interface;
import dev.parley.manifest.internal.bundle.BundleFileParser;
import dev.parley.manifest.internal.bundle.BundleFiles;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Compares the interfaces of two manifests, including their contract files. */
record ManifestInterfaceDiff(
        ServiceManifest before,
        ServiceManifest after,
        LocalDate today,
        Optional<Map<String, List<StoredFixture>>> consumers,
        ManifestChangeCollector changes) {
    void collect() {
        PairedManifestEntries<Interface> pairs = PairedManifestEntries.of(before.interfaces(), after.interfaces())
                .matchBy((old, now) -> old.name().equals(now.name()));
        pairs.removed().forEach(old -> add(ManifestChangeCode.INTERFACE_REMOVED, old, "gone"));
        pairs.added().forEach(now -> add(ManifestChangeCode.INTERFACE_ADDED, now, "new"));
        pairs.forEachMatch(this::compare);
    }

    private void add(ManifestChangeCode code, Interface iface, String goneOrNew) {
        changes.add(code, where(iface), "The " + iface.type() + " interface is " + goneOrNew + ".", iface.node());
    }

    private void compare(Interface old, Interface now) {
        ManifestValuePair entry = new ManifestValuePair(where(now), old.node(), now.node());
        changes.compare(ManifestChangeCode.INTERFACE_TYPE_CHANGED, entry.get("type"));
        changes.compare(
                old.port().isPresent() ? ManifestChangeCode.PORT_CHANGED : ManifestChangeCode.PORT_ADDED,
                entry.get("port"));
        changes.compare(
                ManifestChangeCode.VISIBILITY_CHANGED,
                entry.get("visibility").withDefault(TextNode.valueOf("internal")));
        ManifestValuePair contract = entry.get("contract");
        if (old.contract().isEmpty()) {
            changes.compare(ManifestChangeCode.CONTRACT_ADDED, contract);
        } else if (now.contract().isEmpty()) {
            changes.compare(ManifestChangeCode.CONTRACT_REMOVED, contract);
        } else {
            changes.compare(ManifestChangeCode.SOURCE_MOVED, contract);
            changes.compareOrReportError(contract.where(), contract.now(), () -> compareFiles(old, now, contract));
        }
    }

    private void compareFiles(Interface old, Interface now, ManifestValuePair contract) {
        if (old.hasSpec() && now.hasSpec()) {
            compareSpecs(before.spec(old).orElseThrow(), after.spec(now).orElseThrow());
        } else if (!normalizedContents(before.files(), old).equals(normalizedContents(after.files(), now))) {
            String message = "The file has changed, and is of a kind that Parley does not look into.";
            changes.add(ManifestChangeCode.CONTRACT_CHANGED, contract.where(), message, contract.now());
        }
    }

    /** The changes keep their codes and locations, so a change that is accepted for the spec is also accepted here. */
    private void compareSpecs(OpenApiSpec old, OpenApiSpec now) {
        Diff diff = Diff.between(old, now, today);
        for (Change change : consumers.map(diff::withConsumers).orElse(diff).changes()) {
            // Only the service's version is checked, not the spec's.
            if (!change.code().equals(SpecChangeCode.VERSION_NOT_BUMPED.code())) {
                changes.add((DetectedChange) change);
            }
        }
        changes.raiseBump(diff.bump());
    }

    /** Reads the contract and the files that it refers to, ignoring encoding, line endings and formatting. */
    private static List<String> normalizedContents(BundleFiles files, Interface iface) {
        String contract = iface.contract().orElseThrow();
        Set<String> paths = new LinkedHashSet<>(List.of(BundleFiles.normalize(contract)));
        paths.addAll(BundleFileParser.referencedPaths(files, contract));
        return paths.stream().map(path -> normalizedContent(files, path)).toList();
    }

    private static String normalizedContent(BundleFiles files, String path) {
        byte[] bytes = BundleFileParser.readBytes(files, path);
        if (BundleFileParser.isJsonOrYaml(path)) {
            try {
                return Json.compact(Json.canonical(Json.parseFile(bytes, path)));
            } catch (ParleyException notOneDocument) {
                // Compare it as text.
            }
        }
        return new String(TextFiles.withoutByteOrderMark(bytes, path), ISO_8859_1).replace("\r\n", "\n");
    }

    private static String where(Interface iface) {
        return JsonPath.member("interfaces", iface.name());
    }
}
