package dev.parley.internal.document;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.ctr.ConvertedCtrFile;
import dev.parley.internal.ctr.CtrProblem;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import java.net.URL;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The files of one spec. The entry file is read at once, and any other when a reference first needs it. */
public final class SpecDocuments {
    private static final Pattern META_SCHEMA = Pattern.compile("https?://json-schema\\.org/(draft[-/][\\w/-]+)");

    private final Map<String, SpecDocument> loaded = new ConcurrentHashMap<>();
    private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
    private final SpecDocument entry;
    private final OpenApiVersion version;
    private final boolean isQuiet;
    private final @Nullable ConvertedCtrFile ctr;

    /** If set, loads every file by its URI, instead of the disk, the class path and the network. */
    private final @Nullable Function<String, byte[]> fileLoader;

    /** Receives the warnings, and names the other hosts that may be read. Without it, warnings are only collected. */
    private volatile @Nullable ProjectContext project;

    /** Creates a spec from the parsed content of its entry file. */
    public SpecDocuments(SpecFileLocation source, JsonNode tree) {
        this(source, tree, convertIfCtr(tree), false, null, null);
    }

    private SpecDocuments(
            SpecFileLocation source,
            JsonNode tree,
            @Nullable ConvertedCtrFile ctr,
            boolean isQuiet,
            @Nullable OpenApiVersion known,
            @Nullable Function<String, byte[]> fileLoader) {
        this.isQuiet = isQuiet;
        this.fileLoader = fileLoader;
        this.ctr = ctr;
        entry = new SpecDocument(this, source.uri(), source.name(), ctr == null ? tree : ctr.openApi());
        loaded.put(source.uri(), entry);
        version = known != null ? known : OpenApiVersion.of(entry.root());
    }

    public static SpecDocuments read(SpecFileLocation source, ProjectContext project) {
        return new SpecDocuments(source, parseEntry(source.read(anyUri -> true), source.name())).in(project);
    }

    /** Reads a spec whose files, even the entry file, all come from the loader, which throws to reject a URI. */
    public static SpecDocuments read(SpecFileLocation source, Function<String, byte[]> fileLoader) {
        JsonNode tree = parseEntry(fileLoader.apply(source.uri()), source.name());
        return new SpecDocuments(source, tree, convertIfCtr(tree), false, null, fileLoader);
    }

    /** Creates a spec that must be self-contained: references to other files or hosts are rejected. */
    public static SpecDocuments selfContained(SpecFileLocation source, JsonNode tree) {
        return new SpecDocuments(source, tree, convertIfCtr(tree), false, null, uri -> {
            throw new ParleyException("A stored spec must be self-contained. Bundle it, as `parley publish` does.");
        });
    }

    /** Wraps a JSON Schema or other plain data whose other files come from the loader. It prints no warnings. */
    public static SpecDocuments ofSchema(SpecFileLocation source, JsonNode tree, Function<String, byte[]> fileLoader) {
        return new SpecDocuments(source, tree, null, true, OpenApiVersion.OPENAPI_3_1, fileLoader);
    }

    private static JsonNode parseEntry(byte[] bytes, String name) {
        try {
            return Json.parseFile(bytes, name);
        } catch (ParleyException e) {
            throw WrongFileTypeErrors.parseFailure(name, e);
        }
    }

    private static @Nullable ConvertedCtrFile convertIfCtr(JsonNode tree) {
        boolean isOpenApi = tree.has("openapi") || tree.has("swagger");
        return !isOpenApi && ConvertedCtrFile.looksLikeCtr(tree) ? ConvertedCtrFile.of(tree) : null;
    }

    /** Returns a copy with the same files and no warnings yet. The copy collects warnings but does not print them. */
    public SpecDocuments quietCopy() {
        SpecDocuments copy = new SpecDocuments(
                new SpecFileLocation(entry.uri(), entry.name()), root().value(), ctr, true, version, fileLoader);
        loaded.forEach((uri, file) -> copy.loaded.putIfAbsent(
                uri, new SpecDocument(copy, uri, file.name(), file.root().value())));
        copy.project = project;
        return copy;
    }

    /** Makes this a spec of the project, which receives its earlier and later warnings. */
    public SpecDocuments in(ProjectContext owner) {
        project = owner;
        if (!isQuiet) {
            warnings().forEach(owner::warn);
        }
        return this;
    }

    public SpecNode root() {
        return entry.root();
    }

    public OpenApiVersion version() {
        return version;
    }

    /** The CTR file that the root was converted from, if any. */
    public Optional<ConvertedCtrFile> ctr() {
        return Optional.ofNullable(ctr);
    }

    /** Throws for a CTR file's first fatal problem, or else warns about each problem. A quiet copy does neither. */
    public void reportCtrProblems() {
        if (ctr == null || isQuiet) {
            return;
        }
        for (CtrProblem problem : ctr.problems()) {
            if (problem.isFatal()) {
                throw new ParleyException(entry.name() + ":" + problem.line() + ": " + problem.message()
                        + (ctr.problems().size() > 1 ? " `parley lint` shows the file's other problems." : ""));
            }
        }
        ctr.problems().forEach(problem -> warn(entry.name() + ":" + problem.line() + ": " + problem.message()));
    }

    /** The files read so far. */
    public List<SpecDocument> loaded() {
        return List.copyOf(loaded.values());
    }

    /** The problems found so far, each with its file and line. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    void warn(String message) {
        if (warnings.add(message) && !isQuiet && project != null) {
            project.warn(message);
        }
    }

    /** Returns the schema with this {@code $id}, or the root of the file at this URI. */
    SpecNode findResource(String uri, SpecDocument from) {
        SpecDocument known = loaded.get(uri);
        if (known != null) {
            return known.root();
        }
        if (version.hasFullJsonSchema()) {
            for (SpecDocument document : List.of(from, entry)) {
                SpecNode identified = document.idIndex().find(uri);
                if (identified != null) {
                    return identified;
                }
            }
        }
        SpecDocument read = load(uri, from);
        return loaded.computeIfAbsent(uri, key -> read).root();
    }

    private SpecDocument load(String uri, SpecDocument from) {
        Matcher meta = META_SCHEMA.matcher(uri);
        URL bundled = meta.matches() ? SpecDocuments.class.getResource("/" + meta.group(1)) : null;
        if (bundled != null) {
            return parse(uri, uri, new SpecFileLocation(bundled.toString(), uri).read(anyUri -> false));
        }
        if (fileLoader != null) {
            return parse(uri, relativeDisplayName(uri), fileLoader.apply(uri));
        }
        if (SpecUris.isHttp(uri) && !isAllowedHost(uri)) {
            throw new ParleyException("It is on another host. To allow that, add " + SpecUris.host(uri)
                    + " to the setting " + Setting.REF_HOSTS + ".");
        }
        if (!SpecUris.isHttp(uri) && (SpecUris.isHttp(from.uri()) || !isLocal(uri))) {
            throw new ParleyException(
                    "Only a local spec may refer to local files, and a reference to a host must use http or https.");
        }
        SpecFileLocation source = new SpecFileLocation(uri, displayName(uri));
        return parse(uri, source.name(), source.read(this::isAllowedHost));
    }

    private SpecDocument parse(String uri, String name, byte[] bytes) {
        return new SpecDocument(this, uri, name, Json.parseFile(bytes, name));
    }

    /** A custom loader's URIs mean nothing to the user, so a file is named by its path relative to the entry file. */
    private String relativeDisplayName(String uri) {
        String folder = entryFolder();
        String name = entry.name().replaceFirst("[^/\\\\]*\\z", "");
        while (!uri.startsWith(folder) && folder.lastIndexOf('/', folder.length() - 2) >= 0) {
            folder = folder.substring(0, folder.lastIndexOf('/', folder.length() - 2) + 1);
            String parentName = name.replaceFirst("(^|(?<=[/\\\\]))(?!\\.\\.?.$)[^/\\\\]+.$", "");
            name = parentName.equals(name) ? name + "../" : parentName;
        }
        return uri.startsWith(folder)
                ? name + PercentEncoding.decode(SpecUris.redact(uri.substring(folder.length())))
                : SpecUris.redact(uri);
    }

    private boolean isLocal(String uri) {
        String scheme = Text.before(uri, ':');
        return (scheme.equals("file") || scheme.equals(Text.before(entry.uri(), ':')))
                && SpecUris.host(uri).equals(SpecUris.host(entry.uri()));
    }

    private boolean isAllowedHost(String uri) {
        String host = SpecUris.host(uri);
        return (SpecUris.isHttp(entry.uri()) && host.equals(SpecUris.host(entry.uri())))
                || (project != null && project.list(Setting.REF_HOSTS).stream().anyMatch(host::equalsIgnoreCase));
    }

    /** Names a file under the entry file's folder with the folder name that the user gave. */
    private String displayName(String uri) {
        return uri.startsWith(entryFolder())
                ? relativeDisplayName(uri)
                : PercentEncoding.decode(SpecUris.redact(uri).replaceFirst("^file:", ""));
    }

    private String entryFolder() {
        return entry.uri().substring(0, entry.uri().lastIndexOf('/') + 1);
    }
}
