package dev.parley.manifest.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.parley.ParleyException;
import dev.parley.internal.document.Node;
import dev.parley.internal.spec.OpenApi;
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
 * Each part keeps its {@link Node}, which gives its line number.
 */
public final class Manifest {
    private static final Pattern MARK = Pattern.compile("(?m)(^|[{,]\\s*)[\"']?pactoVersion[\"']?\\s*:");
    private static final int SNIFFED_BYTES = 4096;

    /**
     * If the owner is an object, {@code owner} is its team, or else its responsible person, or else its first contact.
     */
    public record Service(String name, String version, Optional<String> owner, Optional<String> image, Node node) {}

    /** The {@code type} is http, grpc or event. The {@code visibility} is public or internal. */
    public record Interface(
            String name, String type, OptionalInt port, String visibility, Optional<String> contract, Node node) {
        /**
         * Whether the contract file is read as an OpenAPI spec, rather than as another kind of file such as GraphQL.
         */
        public boolean hasSpec() {
            return type.equals("http")
                    && contract.filter(BundleDocuments::isData).isPresent();
        }
    }

    /**
     * A configuration or a policy, with either a schema file or a reference. If it is the only one and has no name, its
     * name is "default".
     */
    public record SchemaSource(String name, Optional<String> schema, Optional<Reference> ref, Node node) {}

    /** If the manifest gives no name, the name is {@link Reference#name()}. */
    public record Dependency(String name, Reference ref, boolean required, String compatibility, Node node) {}

    /** A health or metrics endpoint. */
    public record Probe(String interfaceName, Optional<String> path, OptionalInt initialDelaySeconds, Node node) {}

    public record State(String type, String scope, String durability, String dataCriticality, Node node) {}

    @SuppressWarnings("JavaLangClash") // The manifest format uses this name.
    public record Runtime(
            String workload,
            State state,
            Optional<String> upgradeStrategy,
            OptionalInt gracefulShutdownSeconds,
            Optional<Probe> health,
            Optional<Probe> metrics,
            Node node) {}

    /** If the manifest gives {@code replicas}, both bounds are that number. */
    public record Scaling(int min, int max, Node node) {}

    private final BundleFiles files;
    private final Node root;

    private Manifest(BundleFiles files, Node root) {
        this.files = files;
        this.root = root;
    }

    /** Reads a manifest from its file or folder. Throws {@link ParleyException} if its structure is invalid. */
    public static Manifest read(Path fileOrFolder) {
        return read(FolderFiles.of(fileOrFolder));
    }

    /** Like {@link #read(Path)}. */
    public static Manifest read(BundleFiles files) {
        Manifest manifest = unchecked(files);
        ManifestSchema.require(manifest.root);
        return manifest;
    }

    /** Parses a manifest for lint. Only {@link #root()} is reliable until the structure has been validated. */
    public static Manifest unchecked(BundleFiles files) {
        return unchecked(
                files,
                files.read(files.manifest())
                        .orElseThrow(() -> new ParleyException("There is no manifest " + files.name(files.manifest())
                                + ". Check the path, or write one with `parley init`.")));
    }

    /** Parses the given content instead of the bundle's own manifest file. */
    public static Manifest unchecked(BundleFiles files, byte[] content) {
        return new Manifest(files, BundleDocuments.data(files, files.manifest(), content));
    }

    /**
     * Whether the path is a folder with a manifest, a file with a manifest's name, or a file that starts like a
     * manifest. It does not parse the file.
     */
    public static boolean isAt(Path path) {
        Path file = FolderFiles.fileOf(path);
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return isNamedSo(String.valueOf(file.getFileName())) || startsSo(in.readNBytes(SNIFFED_BYTES));
        } catch (IOException toldOnReading) {
            return false;
        }
    }

    public static boolean isNamedSo(String fileName) {
        return fileName.matches("(?is)(.*[./\\\\])?pacto\\.ya?ml");
    }

    /** Removes zero bytes and the byte order mark first, so that the test works for any Unicode encoding. */
    public static boolean startsSo(byte[] content) {
        String start = new String(content, 0, Math.min(content.length, SNIFFED_BYTES), ISO_8859_1);
        return MARK.matcher(start.replaceAll("[\\x00\\x80-\\xff]", "")).find();
    }

    public BundleFiles files() {
        return files;
    }

    /** The whole file, as written. */
    public Node root() {
        return root;
    }

    /** The name of the file in messages. */
    public String name() {
        return root.document().name();
    }

    public Service service() {
        return Sections.service(root.get("service"));
    }

    public List<Interface> interfaces() {
        return root.get("interfaces").items().stream()
                .map(Sections::anInterface)
                .toList();
    }

    public Optional<Interface> interfaceNamed(String name) {
        return interfaces().stream().filter(found -> found.name().equals(name)).findFirst();
    }

    public List<SchemaSource> configurations() {
        return Sections.sources(root.get("configuration"), root.get("configurations"));
    }

    public List<SchemaSource> policies() {
        return Sections.sources(root.get("policy"), root.get("policies"));
    }

    public List<Dependency> dependencies() {
        return root.get("dependencies").items().stream()
                .map(Sections::dependency)
                .toList();
    }

    public Optional<Runtime> runtime() {
        return Optional.of(root.get("runtime")).filter(Node::exists).map(Sections::runtime);
    }

    public Optional<Scaling> scaling() {
        return Optional.of(root.get("scaling")).filter(Node::exists).map(Sections::scaling);
    }

    /**
     * Returns the spec of an http interface, if it has one. Throws {@link ParleyException} if the spec cannot be read.
     */
    public Optional<OpenApi> spec(Interface of) {
        return of.contract().filter(path -> of.hasSpec()).map(path -> new OpenApi(BundleDocuments.spec(files, path)));
    }

    @Override
    public String toString() {
        return name();
    }
}
