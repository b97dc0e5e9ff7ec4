package dev.parley.manifest.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.parley.ParleyException;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.manifest.internal.bundle.BundleFileParser;
import dev.parley.manifest.internal.bundle.BundleFiles;
import dev.parley.manifest.internal.bundle.FolderBundleFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * A service manifest in the {@code pacto.yaml} format. The singular and plural forms of a section
 * ({@code configuration} and {@code configurations}, {@code policy} and {@code policies}) are read in the same way.
 * Each part keeps its {@link SpecNode}, which gives its line number. {@code root} is the whole file, as written.
 */
public record ServiceManifest(BundleFiles files, SpecNode root) {
    private static final Pattern VERSION_KEY_PATTERN = Pattern.compile("(?m)(^|[{,]\\s*)[\"']?pactoVersion[\"']?\\s*:");
    private static final int SNIFFED_BYTES = 4096;

    /** If the owner is an object, {@code owner} is its team, else its responsible person, else its first contact. */
    public record Service(String name, String version, Optional<String> owner, Optional<String> image, SpecNode node) {}

    /** The {@code type} is http, grpc or event. The {@code visibility} is public or internal. */
    public record Interface(
            String name, String type, OptionalInt port, String visibility, Optional<String> contract, SpecNode node) {
        private static Interface of(SpecNode node) {
            String visibility = text(node, "visibility").orElse("internal");
            Optional<String> contract = text(node, "contract");
            return new Interface(
                    node.text("name"), node.text("type"), number(node, "port"), visibility, contract, node);
        }
        /** Whether the contract file is read as an OpenAPI spec, and not as another kind of file such as GraphQL. */
        public boolean hasSpec() {
            return type.equals("http")
                    && contract.filter(BundleFileParser::isJsonOrYaml).isPresent();
        }
    }

    /** A configuration or policy: a schema file or a reference. The only one, if unnamed, is called "default". */
    public record SchemaSource(String name, Optional<String> schema, Optional<BundleReference> ref, SpecNode node) {}

    /** If the manifest gives no name, the name is {@link BundleReference#name()}. */
    public record Dependency(String name, BundleReference ref, boolean required, String compatibility, SpecNode node) {
        private static Dependency of(SpecNode node) {
            BundleReference ref = new BundleReference(node.text("ref"), node.get("ref"));
            String name = text(node, "name").orElseGet(ref::name);
            return new Dependency(name, ref, node.flag("required"), node.text("compatibility"), node);
        }
    }

    /** A health or metrics endpoint. */
    public record Probe(String interfaceName, Optional<String> path, OptionalInt initialDelaySeconds, SpecNode node) {
        private static Optional<Probe> of(SpecNode node) {
            OptionalInt delay = number(node, "initialDelaySeconds");
            return text(node, "interface").map(name -> new Probe(name, text(node, "path"), delay, node));
        }
    }

    public record State(String type, String scope, String durability, String dataCriticality, SpecNode node) {
        private static State of(SpecNode node) {
            String scope = node.get("persistence").text("scope");
            String durability = node.get("persistence").text("durability");
            return new State(node.text("type"), scope, durability, node.text("dataCriticality"), node);
        }
    }

    @SuppressWarnings("JavaLangClash") // The manifest format uses this name.
    public record Runtime(
            String workload,
            State state,
            Optional<String> upgradeStrategy,
            OptionalInt gracefulShutdownSeconds,
            Optional<Probe> health,
            Optional<Probe> metrics,
            SpecNode node) {}

    /** If the manifest gives {@code replicas}, both bounds are that number. */
    public record Scaling(int min, int max, SpecNode node) {
        /** Returns text such as "3" or "2 to 5". */
        public String describe() {
            return min + (min == max ? "" : " to " + max);
        }
    }

    /** Reads a manifest from its file or folder. Throws {@link ParleyException} if its structure is invalid. */
    public static ServiceManifest read(Path fileOrFolder) {
        return read(FolderBundleFiles.of(fileOrFolder));
    }

    /** Like {@link #read(Path)}. */
    public static ServiceManifest read(BundleFiles files) {
        ServiceManifest manifest = parseWithoutValidation(files);
        ManifestSchema.requireValid(manifest.root);
        return manifest;
    }

    /** Parses a manifest for lint. Only {@link #root()} is reliable until the structure has been validated. */
    public static ServiceManifest parseWithoutValidation(BundleFiles files) {
        Optional<byte[]> content = files.read(files.manifestPath());
        if (content.isEmpty()) {
            throw new ParleyException("There is no manifest " + files.displayName(files.manifestPath())
                    + ". Check the path, or write one with `parley init`.");
        }
        return parseWithoutValidation(files, content.get());
    }

    /** Parses the given content instead of the bundle's own manifest file. */
    public static ServiceManifest parseWithoutValidation(BundleFiles files, byte[] content) {
        return new ServiceManifest(files, BundleFileParser.parse(files, files.manifestPath(), content));
    }

    /** Whether the file, or the folder's manifest file, is named or starts like a manifest. It is not parsed. */
    public static boolean existsAt(Path path) {
        Path file = FolderBundleFiles.manifestFileOf(path);
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return isManifestFileName(String.valueOf(file.getFileName()))
                    || startsLikeManifest(in.readNBytes(SNIFFED_BYTES));
        } catch (IOException reportedWhenRead) {
            return false;
        }
    }

    public static boolean isManifestFileName(String fileName) {
        return fileName.matches("(?is)(.*[./\\\\])?pacto\\.ya?ml");
    }

    /** Removes zero bytes and the byte order mark first, so that the test works for any Unicode encoding. */
    public static boolean startsLikeManifest(byte[] content) {
        String start = new String(content, 0, Math.min(content.length, SNIFFED_BYTES), ISO_8859_1);
        return VERSION_KEY_PATTERN
                .matcher(start.replaceAll("[\\x00\\x80-\\xff]", ""))
                .find();
    }

    /** The name of the file in messages. */
    public String name() {
        return root.document().name();
    }

    public Service service() {
        SpecNode node = root.get("service");
        SpecNode owner = node.get("owner");
        Optional<String> ownerName = text(node, "owner")
                .or(() -> text(owner, "team"))
                .or(() -> text(owner, "dri"))
                .or(() -> owner.get("contacts").items().stream()
                        .map(contact -> contact.text("value"))
                        .findFirst());
        return new Service(node.text("name"), node.text("version"), ownerName, text(node.get("image"), "ref"), node);
    }

    public List<Interface> interfaces() {
        return root.get("interfaces").items().stream().map(Interface::of).toList();
    }

    public List<String> interfaceNames() {
        return interfaces().stream().map(Interface::name).toList();
    }

    public Optional<Interface> interfaceNamed(String name) {
        return interfaces().stream().filter(found -> found.name().equals(name)).findFirst();
    }

    public List<SchemaSource> configurations() {
        return schemaSources(root.get("configuration"), root.get("configurations"));
    }

    public List<SchemaSource> policies() {
        return schemaSources(root.get("policy"), root.get("policies"));
    }

    public List<Dependency> dependencies() {
        return root.get("dependencies").items().stream().map(Dependency::of).toList();
    }

    public Optional<Runtime> runtime() {
        return Optional.of(root.get("runtime"))
                .filter(SpecNode::exists)
                .map(node -> new Runtime(
                        node.text("workload"),
                        State.of(node.get("state")),
                        text(node.get("lifecycle"), "upgradeStrategy"),
                        number(node.get("lifecycle"), "gracefulShutdownSeconds"),
                        Probe.of(node.get("health")),
                        Probe.of(node.get("metrics")),
                        node));
    }

    public Optional<Scaling> scaling() {
        SpecNode node = root.get("scaling");
        int replicas = number(node, "replicas").orElse(0);
        int min = number(node, "min").orElse(replicas);
        int max = number(node, "max").orElse(replicas);
        return node.exists() ? Optional.of(new Scaling(min, max, node)) : Optional.empty();
    }

    /** Returns the spec of an http interface, if any. Throws {@link ParleyException} if it cannot be read. */
    public Optional<OpenApiSpec> spec(Interface iface) {
        return iface.contract()
                .filter(path -> iface.hasSpec())
                .map(path -> new OpenApiSpec(BundleFileParser.readSpec(files, path)));
    }

    @Override
    public String toString() {
        return name();
    }

    private static List<SchemaSource> schemaSources(SpecNode single, SpecNode list) {
        List<SpecNode> nodes = single.exists() ? List.of(single) : list.items();
        List<SchemaSource> sources = new ArrayList<>();
        for (SpecNode node : nodes) {
            Optional<String> schema = text(node, "schema");
            String name = text(node, "name").orElse(nodes.size() == 1 ? "default" : schema.orElse(node.text("ref")));
            Optional<BundleReference> ref = text(node, "ref").map(text -> new BundleReference(text, node.get("ref")));
            sources.add(new SchemaSource(name, schema, ref, node));
        }
        return sources;
    }

    private static Optional<String> text(SpecNode node, String name) {
        return Optional.of(node.text(name)).filter(text -> !text.isEmpty());
    }

    private static OptionalInt number(SpecNode node, String name) {
        return node.has(name) ? OptionalInt.of(node.get(name).value().asInt()) : OptionalInt.empty();
    }
}
