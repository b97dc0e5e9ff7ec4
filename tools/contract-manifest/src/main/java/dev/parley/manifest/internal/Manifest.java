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
 * A service manifest in the {@code pacto.yaml} format. Both spellings of a section ({@code configuration} and {@code
 * configurations}, {@code policy} and {@code policies}) look alike here. Each part has its {@link Node}, for its line.
 */
public final class Manifest {
    private static final Pattern MARK = Pattern.compile("(?m)(^|[{,]\\s*)[\"']?pactoVersion[\"']?\\s*:");
    private static final int SNIFFED_BYTES = 4096;

    /** An owner that is written as an object is given by its team, else its person, else its first contact. */
    public record Service(String name, String version, Optional<String> owner, Optional<String> image, Node node) {}

    /** Its {@code type} is http, grpc or event, and its {@code visibility} public or internal. */
    public record Interface(
            String name, String type, OptionalInt port, String visibility, Optional<String> contract, Node node) {
        /** Whether its contract is to be read as a spec, rather than as a file of another kind, such as GraphQL. */
        public boolean hasSpec() {
            return type.equals("http")
                    && contract.filter(BundleDocuments::isData).isPresent();
        }
    }

    /** A configuration or a policy, which has either a schema file or a reference. The name is "default" where a lone one has none. */
    public record SchemaSource(String name, Optional<String> schema, Optional<Reference> ref, Node node) {}

    /** Without a name of its own, it has {@link Reference#name()}. */
    public record Dependency(String name, Reference ref, boolean required, String compatibility, Node node) {}

    /** Where health or metrics are served. */
    public record Probe(String interfaceName, Optional<String> path, OptionalInt initialDelaySeconds, Node node) {}

    public record State(String type, String scope, String durability, String dataCriticality, Node node) {}

    @SuppressWarnings("JavaLangClash") // The format's word.
    public record Runtime(
            String workload,
            State state,
            Optional<String> upgradeStrategy,
            OptionalInt gracefulShutdownSeconds,
            Optional<Probe> health,
            Optional<Probe> metrics,
            Node node) {}

    /** With {@code replicas}, both bounds are that number. */
    public record Scaling(int min, int max, Node node) {}

    private final BundleFiles files;
    private final Node root;

    private Manifest(BundleFiles files, Node root) {
        this.files = files;
        this.root = root;
    }

    /** Reads a manifest, or the one in a folder. Throws {@link ParleyException} if its structure is not the format's. */
    public static Manifest read(Path fileOrFolder) {
        return read(FolderFiles.of(fileOrFolder));
    }

    /** As {@link #read(Path)}. */
    public static Manifest read(BundleFiles files) {
        Manifest manifest = unchecked(files);
        ManifestSchema.require(manifest.root);
        return manifest;
    }

    /** Only parses it, for lint. Nothing but {@link #root()} means anything until its structure is checked. */
    public static Manifest unchecked(BundleFiles files) {
        return unchecked(
                files,
                files.read(files.manifest())
                        .orElseThrow(() -> new ParleyException("There is no manifest " + files.name(files.manifest())
                                + ". Check the path, or write one with `parley init`.")));
    }

    /** The same, with other content in the place of the bundle's own manifest. */
    public static Manifest unchecked(BundleFiles files, byte[] content) {
        return new Manifest(files, BundleDocuments.data(files, files.manifest(), content));
    }

    /** Whether this is a folder with a manifest, a file of that name, or one that starts like a manifest. It parses nothing. */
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

    /** Without its zero bytes and byte order mark, the start is ASCII in any Unicode encoding. */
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

    /** What messages call the file. */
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

    /** The spec of an http interface that names one. Throws {@link ParleyException} if it cannot be read. */
    public Optional<OpenApi> spec(Interface of) {
        return of.contract().filter(path -> of.hasSpec()).map(path -> new OpenApi(BundleDocuments.spec(files, path)));
    }

    @Override
    public String toString() {
        return name();
    }
}
