package dev.parley.internal.offline;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.Branches;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.store.Build;
import dev.parley.internal.text.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the branch that a build is on, without starting git. */
final class GitBranch {
    /** CI servers check out a commit, and name its branch in one of these. */
    private static final List<String> VARIABLES = List.of(
            "GITHUB_HEAD_REF",
            "GITHUB_REF_NAME",
            "CI_COMMIT_REF_NAME",
            "BRANCH_NAME",
            "GIT_BRANCH",
            "BUILD_SOURCEBRANCH",
            "CIRCLE_BRANCH",
            "BITBUCKET_BRANCH",
            "BUILDKITE_BRANCH");

    private static final Set<String> TRUNKS = Set.of("main", "master", "trunk");
    private static final String REF = "ref: ";
    private static final String ELSEWHERE = "gitdir: ";

    private GitBranch() {}

    /** {@code parley.branch}, else the one that is checked out, else the CI server's, else the trunk. */
    static String of(ProjectContext settings) {
        return of(settings, Build.current().root(), System::getenv);
    }

    static String of(ProjectContext settings, Path root, Function<String, @Nullable String> environment) {
        return settings.get(Setting.BRANCH)
                .or(() -> checkedOut(root))
                .or(() -> VARIABLES.stream()
                        .flatMap(name -> Stream.ofNullable(environment.apply(name)))
                        .filter(name -> !name.isBlank())
                        .findFirst())
                .map(name -> name.replaceFirst("^(refs/heads/|origin/)", ""))
                .filter(name -> !TRUNKS.contains(name))
                .orElse(Branches.TRUNK);
    }

    private static Optional<String> checkedOut(Path root) {
        Path folder = root;
        while (folder != null && !Files.exists(folder.resolve(".git"))) {
            folder = folder.getParent();
        }
        if (folder == null) {
            return Optional.empty();
        }
        Path git = folder.resolve(".git");
        // In a worktree or a submodule, it is a file that names the folder.
        Path real = Files.isDirectory(git)
                ? git
                : lineAfter(ELSEWHERE, git).map(git::resolveSibling).orElse(git);
        // A repository that keeps its references in a table leaves this name in HEAD.
        return lineAfter(REF, real.resolve("HEAD")).filter(ref -> !ref.endsWith("/.invalid"));
    }

    private static Optional<String> lineAfter(String start, Path file) {
        try {
            return Optional.of(TextFiles.read(file).strip())
                    .filter(line -> line.startsWith(start))
                    .map(line -> line.substring(start.length()));
        } catch (ParleyException e) {
            return Optional.empty();
        }
    }
}
