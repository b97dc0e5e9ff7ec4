package dev.parley.tasks;

import dev.parley.ParleyException;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.store.folder.FolderStore;
import dev.parley.tasks.internal.publish.PublishTask;
import dev.parley.tasks.internal.source.FileContractSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Publishes a version of a service, with the same checks as {@code parley publish}. Immutable.
 *
 * <pre>{@code
 * Publish.version("castle-service", "1.4.0").withManifest(Path.of("pacto.yaml")).withLabel("team", "castles").run();
 * }</pre>
 *
 * <p>Run it after the service's tests. It throws a {@link ParleyException} if a check fails, or if the version exists
 * with other content. Warnings go to standard error.
 */
public final class Publish {
    private final String service;
    private final String version;
    private final List<String> consumers = new ArrayList<>();
    private final Map<String, String> labels = new HashMap<>();
    private Optional<String> spec = Optional.empty();
    private Optional<String> manifest = Optional.empty();
    private boolean refusesBreaking;
    private boolean isForced;

    private Publish(String service, String version) {
        this.service = service;
        this.version = version;
    }

    public static Publish version(String service, String version) {
        return new Publish(service, version);
    }

    /** Returns a copy with the spec in this class-path resource, file or URL. */
    public Publish withSpec(String location) {
        return copy(next -> next.spec = Optional.of(location));
    }

    /** Returns a copy with the manifest in this file or folder. It supplies the default spec and owner. */
    public Publish withManifest(Path fileOrFolder) {
        return copy(next -> next.manifest = Optional.of(fileOrFolder.toString()));
    }

    /** Returns a copy that also relies on the fixtures recorded under this name, such as a module's. */
    public Publish withConsumer(String name) {
        return copy(next -> next.consumers.add(name));
    }

    /** Returns a copy with a label: {@code branch}, {@code commit}, {@code owner} or {@code team}. */
    public Publish withLabel(String name, String value) {
        if (!PublishTask.LABELS.contains(name)) {
            throw new ParleyException("There is no label \"" + name + "\". Use one of " + PublishTask.LABELS + ".");
        }
        return copy(next -> next.labels.put(name, value));
    }

    /** Returns a copy that refuses a spec or manifest that breaks that of a live version, or else of the last one. */
    public Publish refusingBreaking() {
        return copy(next -> next.refusesBreaking = true);
    }

    /** Returns a copy that publishes despite lint errors, failed tests, a doubtful name or having no content. */
    public Publish forced() {
        return copy(next -> next.isForced = true);
    }

    /**
     * Publishes to the store set by {@code parley.store}. The default is {@code contracts} at the root of the build.
     *
     * @return false if the version was published before, with the same content
     */
    public boolean run() {
        return runIn(ProjectContext.ofProcess());
    }

    /** Publishes to the store at this folder or registry URL. A registry's key is read from {@code parley.token}. */
    public boolean run(String store) {
        return runIn(ProjectContext.ofProcess().with(Setting.STORE, store));
    }

    /** Publishes to the store in this folder. */
    public boolean run(Path folder) {
        return runIn(ProjectContext.ofProcess().withStore(new FolderStore(folder)));
    }

    private boolean runIn(ProjectContext project) {
        PublishTask.Request request = new PublishTask.Request(
                Optional.of(service),
                Optional.of(version),
                spec.map(location -> new FileContractSource(location, project)),
                manifest.map(location -> new FileContractSource(location, project)),
                consumers,
                labels,
                refusesBreaking,
                isForced,
                false);
        PublishTask.Result result = PublishTask.run(request, project);
        result.warnings().forEach(project::warn);
        return result.isNew();
    }

    private Publish copy(Consumer<Publish> change) {
        Publish next = new Publish(service, version);
        next.consumers.addAll(consumers);
        next.labels.putAll(labels);
        next.spec = spec;
        next.manifest = manifest;
        next.refusesBreaking = refusesBreaking;
        next.isForced = isForced;
        change.accept(next);
        return next;
    }
}
