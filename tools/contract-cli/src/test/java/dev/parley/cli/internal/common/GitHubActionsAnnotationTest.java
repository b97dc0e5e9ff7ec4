package dev.parley.cli.internal.common;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GitHubActionsAnnotationTest {
    @Test
    void usersTextCanNeitherEndTheLineNorAddAProperty() {
        assertThat(GitHubActionsAnnotation.ERROR.format("a,line=9:b.yaml", 3, "x::y", "100%0A\r\n::error::\u001b"))
                .isEqualTo("::error file=a%2Cline=9%3Ab.yaml,line=3,title=x%3A%3Ay::100%250A%0D%0A::error::\\u001b");
    }

    @Test
    void aPlaceThatIsNotKnownIsLeftOut() {
        assertThat(GitHubActionsAnnotation.NOTICE.format("", 3, "t", "m")).isEqualTo("::notice title=t::m");
        assertThat(GitHubActionsAnnotation.WARNING.format("a", 0, "t", "m")).isEqualTo("::warning file=a,title=t::m");
    }
}
