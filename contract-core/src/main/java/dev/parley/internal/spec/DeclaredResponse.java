package dev.parley.internal.spec;

import dev.parley.internal.Lazy;
import dev.parley.internal.document.SpecNode;
import java.util.List;

/** A response that an operation declares, for one status, a range such as {@code 4XX}, or {@code default}. */
public final class DeclaredResponse {
    private final SpecNode declared;
    private final boolean isExact;
    private final int status;
    private final Lazy<List<DeclaredContent>> contents;
    private final Lazy<List<Parameter>> headers;

    DeclaredResponse(SpecNode declared, DeclaredContentReader reader) {
        this.declared = declared;
        this.isExact = Character.isDigit(declared.key().charAt(2));
        this.status = isDefault() ? 200 : Integer.parseInt(isExact ? key() : key().charAt(0) + "00");
        this.contents = new Lazy<>(() -> reader.ofResponse(declared.resolved()));
        this.headers = new Lazy<>(() -> reader.headersOf(declared.resolved()));
    }

    /** Whether a response with this status to this method never has content (RFC 9110 section 6.4.1). */
    public static boolean isBodiless(String method, int status) {
        return method.equals("HEAD") || status < 200 || status == 204 || status == 205 || status == 304;
    }

    /** Its key in {@code responses}. */
    public String key() {
        return declared.key();
    }

    public boolean isDefault() {
        return declared.key().equals("default");
    }

    /** Its status, the first status of its range, or 200 for {@code default}. */
    public int status() {
        return status;
    }

    public List<DeclaredContent> contents() {
        return contents.get();
    }

    public List<Parameter> headers() {
        return headers.get();
    }

    public SpecNode node() {
        return declared;
    }

    /** Ranks responses, lowest first: successes and redirects, then the default, then 1xx, then errors. */
    int preferenceRank() {
        int group = isDefault() ? 1 : status < 200 ? 2 : status < 400 ? 0 : 3;
        return group * 10_000 + status * 2 + (isExact ? 0 : 1);
    }

    /** How specifically this response matches a status, or 0 if it does not match. */
    int matchScore(int actual) {
        if (isExact) {
            return actual == status ? 3 : 0;
        }
        return isDefault() ? 1 : actual / 100 == status / 100 ? 2 : 0;
    }
}
