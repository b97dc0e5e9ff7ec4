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
    /** CI servers check out a commit, and put the name of its branch in one of these variables. */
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

    /**
     * Returns the first that exists of: {@code parley.branch}, the checked-out branch, the CI server's branch, the main
     * branch.
     */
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
        // In a worktree or a submodule, .git is a file that contains the path of the real folder.
        Path real = Files.isDirectory(git)
                ? git
                : lineAfter(ELSEWHERE, git).map(git::resolveSibling).orElse(git);
        // A repository in the reftable format has this dummy name in HEAD.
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
