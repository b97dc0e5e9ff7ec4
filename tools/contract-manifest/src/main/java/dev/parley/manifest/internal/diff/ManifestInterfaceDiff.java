package dev.parley.manifest.internal.diff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.ParleyException;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.diff.Diff;
import dev.parley.analysis.internal.diff.DetectedChange;
import dev.parley.analysis.internal.diff.ManifestChangeCode;
import dev.parley.analysis.internal.diff.SpecChangeCode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.text.TextFiles;
import dev.parley.manifest.internal.ServiceManifest;
import dev.parley.manifest.internal.bundle.BundleFileParser;
import dev.parley.manifest.internal.bundle.BundleFiles;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Compares the interfaces of two manifests, including their contract files. */
record ManifestInterfaceDiff(
        ServiceManifest before,
        ServiceManifest after,
        LocalDate today,
        Optional<Map<String, List<StoredFixture>>> consumers,
        ManifestChangeCollector changes) {
    void collect() {
        MatchedListEntries<ServiceManifest.Interface> pairs = MatchedListEntries.match(
                before.interfaces(),
                after.interfaces(),
                List.of((old, now) -> old.name().equals(now.name())));
        pairs.removed()
                .forEach(old -> changes.add(
                        ManifestChangeCode.INTERFACE_REMOVED,
                        where(old),
                        "The " + old.type() + " interface is gone.",
                        old.node()));
        pairs.added()
                .forEach(now -> changes.add(
                        ManifestChangeCode.INTERFACE_ADDED,
                        where(now),
                        "The " + now.type() + " interface is new.",
                        now.node()));
        pairs.matched().forEach(pair -> compare(pair.getKey(), pair.getValue()));
    }

    private void compare(ServiceManifest.Interface old, ServiceManifest.Interface now) {
        String where = where(now);
        changes.compare(
                ManifestChangeCode.INTERFACE_TYPE_CHANGED,
                where + ".type",
                old.node().get("type"),
                now.node().get("type"));
        changes.compare(
                old.port().isPresent() ? ManifestChangeCode.PORT_CHANGED : ManifestChangeCode.PORT_ADDED,
                where + ".port",
                old.node().get("port"),
                now.node().get("port"));
        changes.compare(
                ManifestChangeCode.VISIBILITY_CHANGED,
                where + ".visibility",
                old.node().get("visibility"),
                now.node().get("visibility"),
                TextNode.valueOf("internal"));
        SpecNode contract = now.node().get("contract");
        changes.compare(
                old.contract().isEmpty()
                        ? ManifestChangeCode.CONTRACT_ADDED
                        : now.contract().isEmpty()
                                ? ManifestChangeCode.CONTRACT_REMOVED
                                : ManifestChangeCode.SOURCE_MOVED,
                where + ".contract",
                old.node().get("contract"),
                contract);
        if (old.contract().isEmpty() || now.contract().isEmpty()) {
            return;
        }
        changes.compareOrReportError(where + ".contract", contract, () -> {
            if (old.hasSpec() && now.hasSpec()) {
                compareSpecs(before.spec(old).orElseThrow(), after.spec(now).orElseThrow());
            } else if (!normalizedContents(before.files(), old.contract().get())
                    .equals(normalizedContents(after.files(), now.contract().get()))) {
                changes.add(
                        ManifestChangeCode.CONTRACT_CHANGED,
                        where + ".contract",
                        "The file has changed, and is of a kind that Parley does not look into.",
                        contract);
            }
        });
    }

    /** The changes keep their codes and locations, so a change that is accepted for the spec is also accepted here. */
    private void compareSpecs(OpenApiSpec old, OpenApiSpec now) {
        Diff specDiff = Diff.between(old, now, today);
        for (Change change :
                consumers.map(specDiff::withConsumers).orElse(specDiff).changes()) {
            // Only the service's version is checked, not the spec's.
            if (!change.code().equals(SpecChangeCode.VERSION_NOT_BUMPED.code())) {
                changes.add((DetectedChange) change);
            }
        }
        changes.raiseBump(specDiff.bump());
    }

    /**
     * Returns the content of the contract file and of each file that it refers to. Encoding, line endings and JSON or
     * YAML formatting are ignored.
     */
    private static List<String> normalizedContents(BundleFiles files, String contract) {
        return Stream.concat(
                        Stream.of(BundleFiles.normalize(contract)),
                        BundleFileParser.referencedPaths(files, contract).stream())
                .distinct()
                .map(path -> normalizedContent(files, path))
                .toList();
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

    private static String where(ServiceManifest.Interface iface) {
        return JsonPath.member("interfaces", iface.name());
    }
}
