package dev.parley.registry.internal.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.internal.text.PercentEncoding;
import dev.parley.internal.text.Text;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A browser without JavaScript. It keeps cookies, follows no redirect, and submits a page's forms unchanged. */
final class HtmlBrowser {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    final Map<String, String> cookies = new HashMap<>();
    private final String url;

    /** An answer. */
    record Seen(int status, String html, Map<String, List<String>> headers) {
        String header(String name) {
            return String.join("\n", headers.getOrDefault(name, List.of()));
        }

        /** What a person reads. */
        String text() {
            return unescaped(html.replaceAll("<(?:[^>\"]++|\"[^\"]*+\")*+>", " "))
                    .replaceAll("\\s+", " ");
        }

        List<String> all(String pattern) {
            return Pattern.compile(pattern, Pattern.DOTALL)
                    .matcher(html)
                    .results()
                    .map(found -> unescaped(found.group(1)))
                    .toList();
        }

        List<String> links() {
            return all("<a [^>]*href=\"(/[^\"]*)\"");
        }

        /** The hidden fields of the first form that has all of these in its HTML, as names and values in turn. */
        List<String> form(String... marks) {
            String form = Text.split(html, "<form ").stream()
                    .skip(1)
                    .map(rest -> rest.substring(0, rest.indexOf("</form>")))
                    .filter(one -> Stream.of(marks).allMatch(one::contains))
                    .findFirst()
                    .orElseThrow();
            return Pattern.compile("type=\"hidden\" name=\"(\\w+)\" value=\"([^\"]*)\"")
                    .matcher(form)
                    .results()
                    .flatMap(field -> Stream.of(field.group(1), unescaped(field.group(2))))
                    .toList();
        }

        @Override
        public String toString() {
            return "a page of status " + status;
        }

        private static String unescaped(String html) {
            return html.replace("&lt;", "<")
                    .replace("&gt;", ">")
                    .replace("&#34;", "\"")
                    .replace("&#39;", "'")
                    .replace("&amp;", "&");
        }
    }

    HtmlBrowser(String url) {
        this.url = url;
    }

    static HtmlBrowser signedIn(String url, String key) {
        HtmlBrowser tab = new HtmlBrowser(url);
        assertThat(tab.post("/sign-in", List.of("key", key)).status()).isEqualTo(303);
        return tab;
    }

    Seen get(String target, String... headers) {
        return send(HttpRequest.newBuilder(URI.create(url + target)), headers);
    }

    Seen post(String target, List<String> fields, String... headers) {
        StringJoiner body = new StringJoiner("&");
        for (int i = 0; i < fields.size(); i += 2) {
            body.add(fields.get(i) + "=" + PercentEncoding.encode(fields.get(i + 1)));
        }
        return send(
                HttpRequest.newBuilder(URI.create(url + target))
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .POST(HttpRequest.BodyPublishers.ofString(body.toString())),
                headers);
    }

    /** Sends a form of the inbox with what was typed and pressed. */
    Seen review(List<String> form, String... more) {
        return post("/review", Stream.concat(form.stream(), Stream.of(more)).toList());
    }

    /** Every page that links lead to from the inbox, by its address. */
    Map<String, Seen> crawl(String... starts) {
        Map<String, Seen> pages = new LinkedHashMap<>();
        Deque<String> unseen = new ArrayDeque<>(List.of(starts));
        for (String link = "/"; link != null; link = unseen.poll()) {
            if (!pages.containsKey(link)) {
                pages.put(link, get(link));
                unseen.addAll(pages.get(link).links());
            }
        }
        return pages;
    }

    private Seen send(HttpRequest.Builder request, String... headers) {
        request.header("Accept", "text/html");
        if (!cookies.isEmpty()) {
            request.header(
                    "Cookie", cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
        }
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        HttpResponse<String> response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        for (String cookie : response.headers().allValues("Set-Cookie")) {
            cookies.put(Text.before(cookie, '='), Text.after(Text.before(cookie, ';'), '='));
        }
        cookies.values().removeIf(String::isEmpty);
        return new Seen(
                response.statusCode(), response.body(), response.headers().map());
    }
}
