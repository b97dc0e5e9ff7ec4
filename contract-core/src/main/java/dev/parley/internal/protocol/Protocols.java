package dev.parley.internal.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.Lazy;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** Finds protocols by name. The class path is searched only when a protocol other than HTTP is needed. */
public final class Protocols {
    private static final Protocol HTTP = builtIn("dev.parley.internal.fixture.http.HttpProtocol");
    private static final Lazy<List<Protocol>> MODULES =
            new Lazy<>(() -> ServiceLoader.load(Protocol.class, Protocol.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList());

    private Protocols() {}

    /** Empty if the protocol belongs to a later release, or to a module that is not on the class path. */
    public static Optional<Protocol> find(String name) {
        return name.equals(Protocol.HTTP)
                ? Optional.of(HTTP)
                : MODULES.get().stream()
                        .filter(protocol -> protocol.name().equals(name))
                        .findFirst();
    }

    /** A fixture's payload. That of an unknown protocol can only be shown. */
    public static Payload payloadOf(JsonNode fixture) {
        Protocol protocol = find(Protocol.nameIn(fixture)).orElse(null);
        return protocol == null ? new UnknownPayload(fixture) : protocol.payloadOf(fixture);
    }

    /** The next step for a protocol that is not found. */
    public static String installAdvice(String name) {
        return "Upgrade Parley, or add the module for the protocol \"" + name + "\" to the class path.";
    }

    /** By name, because the code for HTTP depends on this package. */
    private static Protocol builtIn(String className) {
        try {
            return Class.forName(className)
                    .asSubclass(Protocol.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(className + " is missing from contract-core.", e);
        }
    }
}
