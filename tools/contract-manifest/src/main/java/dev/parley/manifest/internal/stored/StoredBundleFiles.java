package dev.parley.manifest.internal.stored;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.parley.ParleyException;
import dev.parley.internal.json.Json;
import dev.parley.internal.text.TextFiles;
import dev.parley.internal.version.PublishedVersion;
import dev.parley.manifest.internal.bundle.BundleFiles;
import dev.parley.manifest.internal.bundle.InMemoryBundleFiles;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The files of one bundle in a stored manifest. A stored manifest is a list of bundles: first the published one, then
 * the files that its policies and configurations read from sibling folders, so that their references still resolve.
 */
record StoredBundleFiles(PublishedVersion version, JsonNode bundles, int index) implements BundleFiles {
    static ObjectNode pack(Map<String, byte[]> files, Map<String, Integer> siblings) {
        ObjectNode bundle = Json.object();
        ObjectNode contents = bundle.putObject("files");
        new TreeMap<>(files).forEach((path, content) -> contents.set(path, pack(content)));
        new TreeMap<>(siblings).forEach(bundle.putObject("beside")::put);
        return bundle;
    }

    /** Normalizes the encoding and line endings of text, so that every build of a version publishes equal content. */
    private static JsonNode pack(byte[] content) {
        try {
            String text = TextFiles.decode(content, "");
            if (text.chars().noneMatch(c -> Character.isISOControl(c) && !Character.isWhitespace(c))) {
                return TextNode.valueOf(text.replace("\r\n", "\n"));
            }
        } catch (ParleyException binary) {
            // Binary content is stored unchanged.
        }
        return Json.object().put("base64", Base64.getEncoder().encodeToString(content));
    }

    @Override
    public String id() {
        return version.service() + "@" + version.version() + (index == 0 ? "" : "#" + index);
    }

    @Override
    public Optional<byte[]> read(String path) {
        return Optional.ofNullable(bundles.path(index).path("files").get(BundleFiles.normalize(path)))
                .map(content -> content.isTextual()
                        ? content.asText().getBytes(UTF_8)
                        : Base64.getDecoder().decode(content.path("base64").asText()));
    }

    @Override
    public List<String> list(String folder) {
        Map<String, byte[]> names = new HashMap<>();
        bundles.path(index).path("files").fieldNames().forEachRemaining(path -> names.put(path, new byte[0]));
        return new InMemoryBundleFiles(id(), names).list(folder);
    }

    @Override
    public Optional<BundleFiles> siblingBundle(String path) {
        return Optional.ofNullable(bundles.path(index).path("beside").get(path))
                .map(other -> new StoredBundleFiles(version, bundles, other.asInt()));
    }
}
