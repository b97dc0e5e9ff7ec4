package dev.parley.manifest.internal.diff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.ParleyException;
import dev.parley.analysis.diff.Change;
import dev.parley.analysis.diff.Diff;
import dev.parley.analysis.internal.diff.Code;
import dev.parley.analysis.internal.diff.Finding;
import dev.parley.analysis.internal.diff.ManifestCode;
import dev.parley.internal.document.Node;
import dev.parley.internal.fixture.StoredFixture;
import dev.parley.internal.json.Json;
import dev.parley.internal.json.JsonPath;
import dev.parley.internal.spec.OpenApi;
import dev.parley.internal.text.TextFiles;
import dev.parley.manifest.internal.BundleDocuments;
import dev.parley.manifest.internal.BundleFiles;
import dev.parley.manifest.internal.Manifest;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Compares the interfaces of two manifests, including their contract files. */
record InterfaceChanges(
        Manifest before,
        Manifest after,
        LocalDate today,
        Optional<Map<String, List<StoredFixture>>> consumers,
        ChangeList list) {
    void find() {
        Pairs<Manifest.Interface> pairs = Pairs.of(
                before.interfaces(),
                after.interfaces(),
                List.of((old, now) -> old.name().equals(now.name())));
        pairs.removed()
                .forEach(old -> list.add(
                        ManifestCode.INTERFACE_REMOVED,
                        where(old),
                        "The " + old.type() + " interface is gone.",
                        old.node()));
        pairs.added()
                .forEach(now -> list.add(
                        ManifestCode.INTERFACE_ADDED,
                        where(now),
                        "The " + now.type() + " interface is new.",
                        now.node()));
        pairs.kept().forEach(pair -> compare(pair.getKey(), pair.getValue()));
    }

    private void compare(Manifest.Interface old, Manifest.Interface now) {
        String where = where(now);
        list.compare(
                ManifestCode.INTERFACE_TYPE_CHANGED,
                where + ".type",
                old.node().get("type"),
                now.node().get("type"));
        list.compare(
                old.port().isPresent() ? ManifestCode.PORT_CHANGED : ManifestCode.PORT_ADDED,
                where + ".port",
                old.node().get("port"),
                now.node().get("port"));
        list.compare(
                ManifestCode.VISIBILITY_CHANGED,
                where + ".visibility",
                old.node().get("visibility"),
                now.node().get("visibility"),
                TextNode.valueOf("internal"));
        Node contract = now.node().get("contract");
        list.compare(
                old.contract().isEmpty()
                        ? ManifestCode.CONTRACT_ADDED
                        : now.contract().isEmpty() ? ManifestCode.CONTRACT_REMOVED : ManifestCode.SOURCE_MOVED,
                where + ".contract",
                old.node().get("contract"),
                contract);
        if (old.contract().isEmpty() || now.contract().isEmpty()) {
            return;
        }
        list.guard(where + ".contract", contract, () -> {
            if (old.hasSpec() && now.hasSpec()) {
                compareSpecs(before.spec(old).orElseThrow(), after.spec(now).orElseThrow());
            } else if (!contents(before.files(), old.contract().get())
                    .equals(contents(after.files(), now.contract().get()))) {
                list.add(
                        ManifestCode.CONTRACT_CHANGED,
                        where + ".contract",
                        "The file has changed, and is of a kind that Parley does not look into.",
                        contract);
            }
        });
    }

    /** The changes keep their codes and locations, so a change that is accepted for the spec is also accepted here. */
    private void compareSpecs(OpenApi old, OpenApi now) {
        Diff plain = Diff.between(old, now, today);
        for (Change change : consumers.map(plain::withConsumers).orElse(plain).changes()) {
            // Only the service's version is checked, not the spec's.
            if (!change.code().equals(Code.VERSION_NOT_BUMPED.code())) {
                list.add((Finding) change);
            }
        }
        list.raise(plain.bump());
    }

    /**
     * Returns the content of the contract file and of each file that it refers to. Encoding, line endings and JSON or
     * YAML formatting are ignored.
     */
    private static List<String> contents(BundleFiles files, String contract) {
        return Stream.concat(
                        Stream.of(BundleFiles.inside(contract)), BundleDocuments.reachedFrom(files, contract).stream())
                .distinct()
                .map(path -> content(files, path))
                .toList();
    }

    private static String content(BundleFiles files, String path) {
        byte[] bytes = BundleDocuments.content(files, path);
        if (BundleDocuments.isData(path)) {
            try {
                return Json.compact(Json.canonical(Json.parseFile(bytes, path)));
            } catch (ParleyException notOneDocument) {
                // Compare it as text.
            }
        }
        return new String(TextFiles.withoutByteOrderMark(bytes, path), ISO_8859_1).replace("\r\n", "\n");
    }

    private static String where(Manifest.Interface way) {
        return JsonPath.member("interfaces", way.name());
    }
}
