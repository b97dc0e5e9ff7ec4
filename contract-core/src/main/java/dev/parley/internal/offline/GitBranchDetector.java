package dev.parley.internal.offline;

import dev.parley.ParleyException;
import dev.parley.internal.fixture.TestFixturesByBranch;
import dev.parley.internal.project.ProjectContext;
import dev.parley.internal.project.Setting;
import dev.parley.internal.text.Text;
import dev.parley.internal.text.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the branch that a build is on, without starting git. */
final class GitBranchDetector {
    /** CI servers check out a commit, and put the name of its branch in one of these variables. */
    private static final List<String> CI_VARIABLES = Text.words("""
            GITHUB_HEAD_REF GITHUB_REF_NAME CI_COMMIT_REF_NAME BRANCH_NAME GIT_BRANCH BUILD_SOURCEBRANCH
            CIRCLE_BRANCH BITBUCKET_BRANCH BUILDKITE_BRANCH""");

    private static final Set<String> MAIN_BRANCH_NAMES = Set.of("main", "master", "trunk");

    private GitBranchDetector() {}

    /** Returns {@code parley.branch}, or else the checked-out branch, the CI server's branch or the main branch. */
    static String detect(ProjectContext project) {

        return project.get(Setting.BRANCH)
                .or(() -> checkedOutBranch(project.build().root()))
                .or(() -> CI_VARIABLES.stream()
                        .flatMap(name -> project.environmentVariable(name).stream())
                        .findFirst())
                .map(name -> name.replaceFirst("^(refs/heads/|origin/)", ""))
                .filter(name -> !MAIN_BRANCH_NAMES.contains(name))
                .orElse(TestFixturesByBranch.MAIN_BRANCH);
    }

    private static Optional<String> checkedOutBranch(Path root) {
        for (Path folder = root; folder != null; folder = folder.getParent()) {
            if (Files.exists(folder.resolve(".git"))) {
                return headOf(folder.resolve(".git"));
            }
        }
        return Optional.empty();
    }

    private static Optional<String> headOf(Path git) {
        // In a worktree or a submodule, .git is a file that contains the path of the real folder.
        Path gitFolder = Files.isDirectory(git)
                ? git
                : readAfterPrefix("gitdir: ", git).map(git::resolveSibling).orElse(git);
        // A repository in the reftable format has this dummy name in HEAD.
        return readAfterPrefix("ref: ", gitFolder.resolve("HEAD")).filter(ref -> !ref.endsWith("/.invalid"));
    }

    private static Optional<String> readAfterPrefix(String prefix, Path file) {
        try {
            return Optional.of(TextFiles.read(file).strip())
                    .filter(line -> line.startsWith(prefix))
                    .map(line -> line.substring(prefix.length()));
        } catch (ParleyException e) {
            return Optional.empty();
        }
    }
}
