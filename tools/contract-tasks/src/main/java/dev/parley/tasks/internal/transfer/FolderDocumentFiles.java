package dev.parley.tasks.internal.transfer;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.ParleyException;
import dev.parley.analysis.internal.integrity.StoreIntegrityCheck;
import dev.parley.internal.file.AtomicFileWriter;
import dev.parley.internal.file.FolderListings;
import dev.parley.internal.json.Json;
import dev.parley.internal.store.DocumentAddress;
import dev.parley.internal.store.DocumentKind;
import dev.parley.internal.store.Store;
import dev.parley.internal.store.StoredDocument;
import dev.parley.internal.store.folder.FolderStore;
import dev.parley.internal.text.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads and writes the files of a folder store directly, one document at a time. It takes no lock. */
record FolderDocumentFiles(Path root) implements TransferDestination {
    FolderStore store() {
        return new FolderStore(root);
    }

    /** Returns a path for working files, which are not part of the store and are hidden from git. */
    Path scratchPath(String name) {
        return root.resolve(".parley").resolve(name);
    }

    /** This file exists while a pull is only partly written. */
    Path unfinishedPullMarker() {
        return scratchPath("unfinished-pull");
    }

    List<String> services() {
        return visibleNames(root);
    }

    /** The kinds in copy order. Those of a later release come first, because their references are unknown. */
    List<DocumentKind> kinds() {
        Set<String> names = new TreeSet<>();
        services().forEach(service -> names.addAll(visibleNames(root.resolve(service))));
        Stream<DocumentKind> unknown = names.stream().map(DocumentKind::named).filter(kind -> !kind.isKnown());
        return Stream.concat(unknown, DocumentKind.known()).toList();
    }

    void forEach(DocumentKind kind, Consumer<StoredDocument> reader) {
        services().forEach(service -> forEach(service, kind, reader));
    }

    /** A file at an invalid address is an error. Under an unknown kind it is not Parley's, so it is skipped. */
    @Override
    public void forEach(String service, DocumentKind kind, Consumer<StoredDocument> reader) {
        for (Path file : files(service, kind)) {
            if (kind.isKnown() && DocumentAddress.ofFile(root.relativize(file)).isEmpty()) {
                throw new ParleyException(file + " is not where Parley keeps a document. Move it back, or delete it.");
            }
            if (kind.isKnown() || store().isDocument(root.relativize(file))) {
                reader.accept(read(file));
            }
        }
    }

    boolean hasAny(String service, DocumentKind kind) {
        return !visibleNames(root.resolve(service).resolve(kind.name())).isEmpty();
    }

    boolean has(DocumentAddress address) {
        return Files.exists(root.resolve(address.file()));
    }

    /** Throws for the first document that is damaged, or that is missing although another refers to it. */
    void requireIntact() {
        new StoreIntegrityCheck(store()).check(this::forEach);
    }

    /** The caller holds the folder's lock, so the expected digests cannot have changed. */
    @Override
    public boolean apply(Batch batch) {
        batch.writes()
                .forEach((address, document) -> document.ifPresentOrElse(
                        value -> write(address, value), () -> FolderListings.deleteTree(root.resolve(address.file()))));
        return true;
    }

    void write(DocumentAddress address, JsonNode document) {
        AtomicFileWriter.replace(root.resolve(address.file()), Json.pretty(document) + "\n");
    }

    private List<Path> files(String service, DocumentKind kind) {
        Path folder = root.resolve(service).resolve(kind.name());
        List<Path> files = new ArrayList<>();
        for (String name : visibleNames(folder)) {
            Path group = folder.resolve(name);
            if (Files.isDirectory(group)) {
                visibleNames(group).forEach(file -> files.add(group.resolve(file)));
            } else {
                files.add(group);
            }
        }
        files.removeIf(file -> !file.toString().endsWith(".json"));
        return files;
    }

    /** Formats the document's location in the same way as the folder's {@link Store}. */
    private StoredDocument read(Path file) {
        String location =
                Path.of(store().location()).resolve(root.relativize(file)).toString();
        return new StoredDocument(Json.parseFile(TextFiles.readBytes(file, location), location), location);
    }

    private static List<String> visibleNames(Path folder) {
        return FolderListings.list(folder).stream()
                .filter(name -> !name.startsWith("."))
                .sorted()
                .toList();
    }
}
