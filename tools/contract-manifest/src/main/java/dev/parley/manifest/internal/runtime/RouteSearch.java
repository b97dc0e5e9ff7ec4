package dev.parley.manifest.internal.runtime;

import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.text.Text;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Checks whether a running service has an operation. It calls only GET operations without path variables, and uses
 * OPTIONS for the others. A response counts only if a nonexistent path gets a different one.
 */
final class RouteSearch {
    private static final String MADE_UP = "/parley-no-such-path";

    private final Caller caller;
    private final Function<String, URI> address;
    private final Map<String, Caller.Reply> replies = new HashMap<>();

    RouteSearch(Caller caller, Function<String, URI> address) {
        this.caller = caller;
        this.address = address;
    }

    /** Returns the best observation among the operation's possible paths. */
    Sighting find(Endpoint operation) {
        List<Sighting> seen = new ArrayList<>();
        for (String route : Routes.of(operation)) {
            try {
                String madeUp =
                        route.substring(0, route.length() - operation.wirePath().length()) + MADE_UP;
                seen.add(
                        operation.method().equals("GET") && !route.contains("{")
                                ? byGet(operation, route, madeUp)
                                : byOptions(operation, route, madeUp));
            } catch (Caller.Silence e) {
                seen.add(Sighting.unknown(String.valueOf(e.getMessage())));
            }
            if (seen.get(seen.size() - 1).status() == Condition.Status.PASSED) {
                break;
            }
        }
        return Collections.min(seen, Comparator.comparing(Sighting::status));
    }

    private Sighting byGet(Endpoint operation, String route, String madeUp) throws Caller.Silence {
        int status = ask("GET", route).status();
        String message = Routes.name(operation) + " returns " + status;
        if (status == 404 || status == 405 || status == 501) {
            boolean isDescribed =
                    operation.answers().stream().anyMatch(answer -> answer.key().equals(Integer.toString(status)));
            return isDescribed
                    ? Sighting.unknown(message + ", which its spec allows.")
                    : Sighting.failed(message + ".");
        }
        if (status >= 500
                || status == 429
                || (status >= 300
                        && operation
                                .answer(status)
                                .filter(answer -> !answer.isDefault())
                                .isEmpty()
                        && status != 400
                        && status != 422)) {
            return Sighting.unknown(message + ", so what is behind it cannot be seen.");
        }
        return status == ask("GET", madeUp).status()
                ? Sighting.unknown(message + ", as does a path that does not exist.")
                : Sighting.passed(message + ".");
    }

    /**
     * A 404 proves nothing here, because many servers do not support OPTIONS, and a made-up path variable may not match
     * the route.
     */
    private Sighting byOptions(Endpoint operation, String route, String madeUp) throws Caller.Silence {
        Caller.Reply reply = ask("OPTIONS", route);
        if (allows(reply, operation) && !allows(ask("OPTIONS", madeUp), operation)) {
            return Sighting.passed(Routes.name(operation) + " is allowed.");
        }
        boolean isRefused = !reply.allow().isBlank()
                && !allows(reply, operation)
                && !route.contains("{")
                && !reply.allow().equals(ask("OPTIONS", madeUp).allow());
        return isRefused
                ? Sighting.failed(Routes.name(operation) + " is not among the methods that its path allows.")
                : Sighting.unknown(Routes.name(operation) + " is not safe to call, and OPTIONS gives no information about it.");
    }

    private static boolean allows(Caller.Reply reply, Endpoint operation) {
        return Text.split(reply.allow(), ",").stream()
                .anyMatch(method -> method.strip().equalsIgnoreCase(operation.method()));
    }

    private Caller.Reply ask(String method, String route) throws Caller.Silence {
        URI uri = address.apply(route.replaceAll("\\{[^}]*}", "1"));
        Caller.Reply reply = replies.get(method + uri);
        if (reply == null) {
            Caller.Reply whole = caller.call(method, uri);
            reply = new Caller.Reply(whole.status(), whole.type(), whole.allow(), "");
            replies.put(method + uri, reply);
        }
        return reply;
    }
}
