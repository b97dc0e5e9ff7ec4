package dev.parley.reference.internal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.parley.internal.document.SpecNode;
import dev.parley.internal.json.Json;
import dev.parley.internal.spec.Endpoint;
import dev.parley.internal.spec.OpenApiSpec;
import dev.parley.internal.spec.SecurityScheme;
import dev.parley.reference.internal.page.MarkdownDescriptionParser;
import dev.parley.reference.internal.page.PageBlock;
import dev.parley.reference.internal.page.StyledText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds the parts of the API reference that explain how to authenticate. */
final class AuthenticationSectionBuilder {
    private AuthenticationSectionBuilder() {}

    static List<PageBlock> schemes(OpenApiSpec spec) {
        SpecNode root = spec.documents().root();
        SpecNode declared = spec.isSwagger()
                ? root.get("securityDefinitions")
                : root.get("components").get("securitySchemes");
        List<List<StyledText>> rows = new ArrayList<>();
        List<List<StyledText>> scopes = new ArrayList<>();
        spec.securitySchemes().forEach((name, scheme) -> {
            SpecNode definition = declared.get(name).resolved();
            List<SpecNode> flows = definition.has("flow")
                    ? List.of(definition)
                    : definition.get("flows").members();
            List<StyledText> notes =
                    new ArrayList<>(List.of(MarkdownDescriptionParser.parseInline(definition.text("description"))));
            if (definition.has("openIdConnectUrl")) {
                notes.add(StyledText.text("OpenID Connect at ")
                        .plus(StyledText.code(definition.text("openIdConnectUrl")))
                        .plus("."));
            }
            for (SpecNode flow : flows) {
                notes.add(describeFlow(flow));
                flow.get("scopes")
                        .members()
                        .forEach(scope -> scopes.add(List.of(
                                StyledText.code(scope.key()),
                                StyledText.code(name),
                                MarkdownDescriptionParser.parseInline(
                                        scope.value().asText()))));
            }
            rows.add(List.of(StyledText.code(name), sentAs(scheme, definition), StyledText.join(" ", notes)));
        });
        List<PageBlock> blocks =
                new ArrayList<>(PageBlock.table("", List.of("Scheme", "Sent as", "Description"), rows));
        blocks.addAll(PageBlock.table(
                "Scopes",
                List.of("Scope", "Scheme", "Description"),
                scopes.stream().distinct().toList()));
        return blocks;
    }

    /** Describes an operation's security alternatives, with their scopes. */
    static StyledText requirements(Endpoint endpoint) {
        SpecNode alternatives = (endpoint.node().has("security")
                        ? endpoint.node()
                        : endpoint.spec().documents().root())
                .get("security");
        return StyledText.join(
                ", or ",
                alternatives.items().stream()
                        .map(alternative -> alternative.members().isEmpty()
                                ? StyledText.text("none")
                                : StyledText.join(
                                        " and ",
                                        alternative.members().stream()
                                                .map(AuthenticationSectionBuilder::describeRequirement)
                                                .toList()))
                        .toList());
    }

    private static StyledText describeRequirement(SpecNode scheme) {
        String scopes = Json.values(scheme.value()).map(JsonNode::asText).collect(Collectors.joining(", "));
        return StyledText.code(scheme.key()).plus(scopes.isEmpty() ? "" : " (" + scopes + ")");
    }

    private static StyledText describeFlow(SpecNode flow) {
        List<StyledText> urls = Stream.of("authorizationUrl", "tokenUrl")
                .map(flow::text)
                .map(StyledText::code)
                .toList();
        return StyledText.text("OAuth 2 flow " + (flow.has("flow") ? flow.text("flow") : flow.key()) + " at ")
                .plus(StyledText.join(" and ", urls))
                .plus(".");
    }

    private static StyledText sentAs(SecurityScheme scheme, SpecNode definition) {
        if (scheme.key().isEmpty()) {
            return StyledText.text("A client certificate");
        }
        if (scheme.prefix().isEmpty()) {
            return StyledText.text(scheme.location().describe("")).plus(StyledText.code(scheme.key()));
        }
        String format = definition.text("bearerFormat");
        return StyledText.code(scheme.key() + ": " + scheme.prefix() + " …")
                .plus(format.isEmpty() ? "" : " (" + format + ")");
    }
}
