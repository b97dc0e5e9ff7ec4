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
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * A service manifest in the {@code pacto.yaml} format. The singular and plural forms of a section
 * ({@code configuration} and {@code configurations}, {@code policy} and {@code policies}) are read in the same way.
 * Each part keeps its {@link SpecNode}, which gives its line number.
 */
public final class ServiceManifest {
    private static final Pattern VERSION_KEY_PATTERN = Pattern.compile("(?m)(^|[{,]\\s*)[\"']?pactoVersion[\"']?\\s*:");
    private static final int SNIFFED_BYTES = 4096;

    /**
     * If the owner is an object, {@code owner} is its team, or else its responsible person, or else its first contact.
     */
    public record Service(String name, String version, Optional<String> owner, Optional<String> image, SpecNode node) {}

    /** The {@code type} is http, grpc or event. The {@code visibility} is public or internal. */
    public record Interface(
            String name, String type, OptionalInt port, String visibility, Optional<String> contract, SpecNode node) {
        /**
         * Whether the contract file is read as an OpenAPI spec, rather than as another kind of file such as GraphQL.
         */
        public boolean hasSpec() {
            return type.equals("http")
                    && contract.filter(BundleFileParser::isJsonOrYaml).isPresent();
        }
    }

    /**
     * A configuration or a policy, with either a schema file or a reference. If it is the only one and has no name, its
     * name is "default".
     */
    public record SchemaSource(String name, Optional<String> schema, Optional<BundleReference> ref, SpecNode node) {}

    /** If the manifest gives no name, the name is {@link BundleReference#name()}. */
    public record Dependency(String name, BundleReference ref, boolean required, String compatibility, SpecNode node) {}

    /** A health or metrics endpoint. */
    public record Probe(String interfaceName, Optional<String> path, OptionalInt initialDelaySeconds, SpecNode node) {}

    public record State(String type, String scope, String durability, String dataCriticality, SpecNode node) {}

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
    public record Scaling(int min, int max, SpecNode node) {}

    private final BundleFiles files;
    private final SpecNode root;

    private ServiceManifest(BundleFiles files, SpecNode root) {
        this.files = files;
        this.root = root;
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
        return parseWithoutValidation(
                files,
                files.read(files.manifestPath())
                        .orElseThrow(() ->
                                new ParleyException("There is no manifest " + files.displayName(files.manifestPath())
                                        + ". Check the path, or write one with `parley init`.")));
    }

    /** Parses the given content instead of the bundle's own manifest file. */
    public static ServiceManifest parseWithoutValidation(BundleFiles files, byte[] content) {
        return new ServiceManifest(files, BundleFileParser.parse(files, files.manifestPath(), content));
    }

    /**
     * Whether the path is a folder with a manifest, a file with a manifest's name, or a file that starts like a
     * manifest. It does not parse the file.
     */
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

    public BundleFiles files() {
        return files;
    }

    /** The whole file, as written. */
    public SpecNode root() {
        return root;
    }

    /** The name of the file in messages. */
    public String name() {
        return root.document().name();
    }

    public Service service() {
        return ManifestSectionParser.parseService(root.get("service"));
    }

    public List<Interface> interfaces() {
        return root.get("interfaces").items().stream()
                .map(ManifestSectionParser::parseInterface)
                .toList();
    }

    public Optional<Interface> interfaceNamed(String name) {
        return interfaces().stream().filter(found -> found.name().equals(name)).findFirst();
    }

    public List<SchemaSource> configurations() {
        return ManifestSectionParser.parseSchemaSources(root.get("configuration"), root.get("configurations"));
    }

    public List<SchemaSource> policies() {
        return ManifestSectionParser.parseSchemaSources(root.get("policy"), root.get("policies"));
    }

    public List<Dependency> dependencies() {
        return root.get("dependencies").items().stream()
                .map(ManifestSectionParser::parseDependency)
                .toList();
    }

    public Optional<Runtime> runtime() {
        return Optional.of(root.get("runtime")).filter(SpecNode::exists).map(ManifestSectionParser::parseRuntime);
    }

    public Optional<Scaling> scaling() {
        return Optional.of(root.get("scaling")).filter(SpecNode::exists).map(ManifestSectionParser::parseScaling);
    }

    /**
     * Returns the spec of an http interface, if it has one. Throws {@link ParleyException} if the spec cannot be read.
     */
    public Optional<OpenApiSpec> spec(Interface iface) {
        return iface.contract()
                .filter(path -> iface.hasSpec())
                .map(path -> new OpenApiSpec(BundleFileParser.readSpec(files, path)));
    }

    @Override
    public String toString() {
        return name();
    }
}
