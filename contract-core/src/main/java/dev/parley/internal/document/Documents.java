package dev.parley.internal.document;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.internal.Warnings;
import dev.parley.internal.ctr.Ctr;
import dev.parley.internal.ctr.CtrFault;
import dev.parley.internal.json.Json;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.Percent;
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

/**
 * The files of one spec. The entry file is read immediately. Every other file is read when a reference to it is first
 * resolved.
 */
public final class Documents {
    private static final Pattern META_SCHEMA = Pattern.compile("https?://json-schema\\.org/(draft[-/][\\w/-]+)");

    private final Map<String, Document> loaded = new ConcurrentHashMap<>();
    private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
    private final Document entry;
    private final Version version;
    private final boolean isQuiet;
    private final @Nullable Ctr ctr;

    /** If set, loads every file by its URI, instead of the disk, the class path and the network. */
    private final @Nullable Function<String, byte[]> files;

    /** Creates a spec from the parsed content of its entry file. */
    public Documents(Source source, JsonNode tree) {
        this(source, tree, ctrIn(tree), false, null, null);
    }

    private Documents(
            Source source,
            JsonNode tree,
            @Nullable Ctr ctr,
            boolean isQuiet,
            @Nullable Version known,
            @Nullable Function<String, byte[]> files) {
        this.isQuiet = isQuiet;
        this.files = files;
        this.ctr = ctr;
        entry = new Document(this, source.uri(), source.name(), ctr == null ? tree : ctr.openApi());
        loaded.put(source.uri(), entry);
        version = known != null ? known : Version.of(entry.root());
    }

    public static Documents read(Source source) {
        return new Documents(source, parseEntry(source.read(anywhere -> true), source.name()));
    }

    /**
     * Reads a spec whose files, including the entry file, all come from {@code fileLoader}. The loader throws to reject
     * a URI.
     */
    public static Documents read(Source source, Function<String, byte[]> files) {
        JsonNode tree = parseEntry(files.apply(source.uri()), source.name());
        return new Documents(source, tree, ctrIn(tree), false, null, files);
    }

    /** Creates a spec that must be self-contained: references to other files or hosts are rejected. */
    public static Documents alone(Source source, JsonNode tree) {
        return new Documents(source, tree, ctrIn(tree), false, null, uri -> {
            throw new ParleyException("A stored spec must be self-contained. Bundle it, as `parley publish` does.");
        });
    }

    /**
     * Wraps a JSON Schema or other plain data whose other files all come from {@code fileLoader}. Warnings are not
     * printed.
     */
    public static Documents ofSchema(Source source, JsonNode tree, Function<String, byte[]> files) {
        return new Documents(source, tree, null, true, Version.OPENAPI_3_1, files);
    }

    private static JsonNode parseEntry(byte[] bytes, String name) {
        try {
            return Json.parseFile(bytes, name);
        } catch (ParleyException e) {
            throw OtherKinds.unparsed(name, e);
        }
    }

    private static @Nullable Ctr ctrIn(JsonNode tree) {
        return tree.has("openapi") || tree.has("swagger") || !Ctr.isMeant(tree) ? null : Ctr.of(tree);
    }

    /** Returns a copy with the same files and no warnings yet. The copy collects warnings but does not print them. */
    public Documents quietCopy() {
        Documents copy =
                new Documents(new Source(entry.uri(), entry.name()), root().value(), ctr, true, version, files);
        loaded.forEach((uri, file) -> copy.loaded.putIfAbsent(
                uri, new Document(copy, uri, file.name(), file.root().value())));
        return copy;
    }

    public Node root() {
        return entry.root();
    }

    public Version version() {
        return version;
    }

    /** The CTR file that the root was converted from, if any. */
    public Optional<Ctr> ctr() {
        return Optional.ofNullable(ctr);
    }

    /**
     * Throws for the first fatal problem of a CTR file. If none is fatal, warns about each problem. A quiet copy does
     * neither.
     */
    public void reportCtrFaults() {
        if (ctr == null || isQuiet) {
            return;
        }
        for (CtrFault fault : ctr.faults()) {
            if (fault.isFatal()) {
                throw new ParleyException(entry.name() + ":" + fault.line() + ": " + fault.message()
                        + (ctr.faults().size() > 1 ? " `parley lint` shows the file's other problems." : ""));
            }
        }
        ctr.faults().forEach(fault -> warn(entry.name() + ":" + fault.line() + ": " + fault.message()));
    }

    /** The files read so far. */
    public List<Document> loaded() {
        return List.copyOf(loaded.values());
    }

    /** The problems found so far, each with its file and line. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    void warn(String message) {
        if (warnings.add(message) && !isQuiet) {
            Warnings.once(message);
        }
    }

    /** Returns the schema with this {@code $id}, or the root of the file at this URI. */
    Node resource(String uri, Document from) {
        Document known = loaded.get(uri);
        if (known != null) {
            return known.root();
        }
        if (version.hasFullJsonSchema()) {
            for (Document document : List.of(from, entry)) {
                Node identified = document.identifiers().find(uri);
                if (identified != null) {
                    return identified;
                }
            }
        }
        Document read = load(uri, from);
        return loaded.computeIfAbsent(uri, same -> read).root();
    }

    private Document load(String uri, Document from) {
        Matcher meta = META_SCHEMA.matcher(uri);
        URL bundled = meta.matches() ? Documents.class.getResource("/" + meta.group(1)) : null;
        if (bundled != null) {
            return parse(uri, uri, new Source(bundled.toString(), uri).read(nowhere -> false));
        }
        if (files != null) {
            return parse(uri, ownNameOf(uri), files.apply(uri));
        }
        if (Uris.isHttp(uri) && !isAllowedHost(uri)) {
            throw new ParleyException("It is on another host. To allow that, add " + Uris.host(uri) + " to the setting "
                    + Setting.REF_HOSTS + ".");
        }
        if (!Uris.isHttp(uri) && (Uris.isHttp(from.uri()) || !isLocal(uri))) {
            throw new ParleyException("Only a local spec may refer to local files, and a reference to a host must use http or https.");
        }
        Source source = new Source(uri, nameOf(uri));
        return parse(uri, source.name(), source.read(this::isAllowedHost));
    }

    private Document parse(String uri, String name, byte[] bytes) {
        return new Document(this, uri, name, Json.parseFile(bytes, name));
    }

    /** A custom loader's URIs mean nothing to the user, so a file is named by its path relative to the entry file. */
    private String ownNameOf(String uri) {
        String folder = entry.uri().substring(0, entry.uri().lastIndexOf('/') + 1);
        String name = entry.name().substring(0, nameStart());
        while (!uri.startsWith(folder) && folder.lastIndexOf('/', folder.length() - 2) >= 0) {
            folder = folder.substring(0, folder.lastIndexOf('/', folder.length() - 2) + 1);
            String above = name.replaceFirst("(^|(?<=[/\\\\]))(?!\\.\\.?.$)[^/\\\\]+.$", "");
            name = above.equals(name) ? name + "../" : above;
        }
        return uri.startsWith(folder)
                ? name + Percent.decode(Uris.shown(uri.substring(folder.length())))
                : Uris.shown(uri);
    }

    private int nameStart() {
        return Math.max(entry.name().lastIndexOf('/'), entry.name().lastIndexOf('\\')) + 1;
    }

    private boolean isLocal(String uri) {
        String scheme = Text.before(uri, ':');
        return (scheme.equals("file") || scheme.equals(Text.before(entry.uri(), ':')))
                && Uris.host(uri).equals(Uris.host(entry.uri()));
    }

    private boolean isAllowedHost(String uri) {
        String host = Uris.host(uri);
        return (Uris.isHttp(entry.uri()) && host.equals(Uris.host(entry.uri())))
                || ProjectContext.ofProcess().list(Setting.REF_HOSTS).stream().anyMatch(host::equalsIgnoreCase);
    }

    /** Names a file under the entry file's folder with the folder name that the user gave. */
    private String nameOf(String uri) {
        String folder = entry.uri().substring(0, entry.uri().lastIndexOf('/') + 1);
        if (!uri.startsWith(folder)) {
            return Percent.decode(Uris.shown(uri).replaceFirst("^file:", ""));
        }
        return entry.name().substring(0, nameStart()) + Percent.decode(Uris.shown(uri.substring(folder.length())));
    }
}
