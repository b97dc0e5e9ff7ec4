package dev.parley.analysis.internal.lint.grammar;

import dev.parley.internal.document.OpenApiVersion;
import dev.parley.internal.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The objects that one OpenAPI version defines, with their fields. */
public final class OpenApiGrammar {
    /**
     * Each row adds fields to the named objects, for a range of versions. A field is {@code name=type}, or just a name
     * for a string. {@code !} marks it required, and {@code *} means any other name. A type is a simple type, an object
     * name, {@code [list]}, <code>{map}</code>, allowed values as {@code a|b}, or alternative types as
     * {@code one,other}.
     */
    private static final String TABLE = """
            Root 2.0-3.2: info!=Info security=[{[string]}] tags=[Tag] externalDocs=ExternalDocs
            Root 2.0-3.0: paths!=Paths
            Root 2.0: swagger! host basePath definitions={Schema} parameters={Parameter} responses={Response}
            Root 2.0: securityDefinitions={SecurityScheme}
            Root,Operation 2.0: schemes=[http|https|ws|wss] consumes=[string] produces=[string]
            Root 3.0-3.2: openapi! servers=[Server] components=Components
            Root 3.1-3.2: paths=Paths webhooks={PathItem} jsonSchemaDialect
            Root 3.2: $self
            Info 2.0-3.2: title! version! description termsOfService contact=Contact license=License
            Info 3.1-3.2: summary
            Contact 2.0-3.2: name url email
            License 2.0-3.2: name! url
            License 3.1-3.2: identifier
            ExternalDocs 2.0-3.2: url! description
            Tag 2.0-3.2: name! description externalDocs=ExternalDocs
            Tag 3.2: summary parent kind
            Server 3.0-3.2: url! description variables={ServerVariable}
            Server 3.2: name
            ServerVariable 3.0-3.2: default! enum=[string] description
            Components 3.0-3.2: schemas={Schema} responses={Response} parameters={Parameter} examples={Example}
            Components 3.0-3.2: requestBodies={RequestBody} headers={Header} securitySchemes={SecurityScheme}
            Components 3.0-3.2: links={Link} callbacks={Callback}
            Components 3.1-3.2: pathItems={PathItem}
            Components 3.2: mediaTypes={MediaType}
            Paths,Callback 2.0-3.2: *=PathItem
            PathItem 2.0-3.2: get=Operation put=Operation post=Operation delete=Operation options=Operation
            PathItem 2.0-3.2: head=Operation patch=Operation parameters=[Parameter]
            PathItem 3.0-3.2: trace=Operation summary description servers=[Server]
            PathItem 3.2: query=Operation additionalOperations={Operation}
            Operation 2.0-3.2: operationId summary description tags=[string] externalDocs=ExternalDocs
            Operation 2.0-3.2: parameters=[Parameter] deprecated=boolean security=[{[string]}]
            Operation 2.0-3.0: responses!=Responses
            Operation 3.0-3.2: requestBody=RequestBody callbacks={Callback} servers=[Server]
            Operation 3.1-3.2: responses=Responses
            Parameter,BodyParameter 2.0-3.2: name! description required=boolean
            BodyParameter 2.0: in! schema!=Schema
            Parameter 2.0: in!=query|header|path|formData|body type!=string|number|integer|boolean|array|file
            Parameter 2.0: allowEmptyValue=boolean collectionFormat=csv|ssv|tsv|pipes|multi
            Header,Items 2.0: type!=string|number|integer|boolean|array collectionFormat=csv|ssv|tsv|pipes
            Parameter,Header,Items 2.0: items=Items format default=any enum=[any] pattern multipleOf=number
            Parameter,Header,Items 2.0: minimum=number maximum=number exclusiveMinimum=boolean exclusiveMaximum=boolean
            Parameter,Header,Items 2.0: minLength=count maxLength=count minItems=count maxItems=count uniqueItems=boolean
            Parameter 3.0-3.1: in!=query|header|path|cookie
            Parameter 3.2: in!=query|querystring|header|path|cookie
            Header 2.0-3.2: description
            Parameter,Header 3.0-3.2: required=boolean deprecated=boolean allowEmptyValue=boolean style explode=boolean
            Parameter,Header 3.0-3.2: allowReserved=boolean content={MediaType}
            Parameter,Header,MediaType 3.0-3.2: schema=Schema example=any examples={Example}
            RequestBody 3.0-3.2: content!={MediaType} description required=boolean
            MediaType 3.0-3.2: encoding={Encoding}
            MediaType 3.2: itemSchema=Schema description
            MediaType,Encoding 3.2: encoding={Encoding} prefixEncoding=[Encoding] itemEncoding=Encoding
            Encoding 3.0-3.2: contentType headers={Header} style=form|spaceDelimited|pipeDelimited|deepObject
            Encoding 3.0-3.2: explode=boolean allowReserved=boolean
            Responses 2.0-3.2: *=Response
            Response 2.0-3.1: description! headers={Header}
            Response 2.0: schema=Schema examples={any}
            Response 3.0-3.2: content={MediaType} links={Link}
            Response 3.2: summary description headers={Header}
            Example 3.0-3.2: summary description value=any externalValue
            Example 3.2: dataValue=any serializedValue
            Link 3.0-3.2: operationRef operationId parameters={any} requestBody=any description server=Server
            SecurityScheme 2.0-3.2: description name
            SecurityScheme 2.0: type!=basic|apiKey|oauth2 in=query|header authorizationUrl tokenUrl scopes={any}
            SecurityScheme 2.0: flow=implicit|password|application|accessCode
            SecurityScheme 3.0: type!=apiKey|http|oauth2|openIdConnect
            SecurityScheme 3.1-3.2: type!=apiKey|http|mutualTLS|oauth2|openIdConnect
            SecurityScheme 3.0-3.2: in=query|header|cookie scheme bearerFormat flows=Flows openIdConnectUrl
            SecurityScheme 3.2: oauth2MetadataUrl deprecated=boolean
            Flows 3.0-3.2: implicit=ImplicitFlow password=TokenFlow clientCredentials=TokenFlow authorizationCode=CodeFlow
            Flows 3.2: deviceAuthorization=DeviceFlow
            ImplicitFlow,TokenFlow,CodeFlow,DeviceFlow 3.0-3.2: scopes!={string} refreshUrl
            ImplicitFlow,CodeFlow 3.0-3.2: authorizationUrl!
            TokenFlow,CodeFlow,DeviceFlow 3.0-3.2: tokenUrl!
            DeviceFlow 3.2: deviceAuthorizationUrl!
            Discriminator 3.0-3.2: propertyName! mapping={string}
            Discriminator 3.2: defaultMapping
            Xml 2.0-3.2: name namespace prefix attribute=boolean wrapped=boolean
            Xml 3.2: nodeType=element|attribute|text|cdata|none
            Schema 2.0-3.2: title description format default=any example=any enum=[any] readOnly=boolean xml=Xml
            Schema 2.0-3.2: externalDocs=ExternalDocs minimum=number maximum=number multipleOf=number pattern
            Schema 2.0-3.2: minLength=count maxLength=count minItems=count maxItems=count uniqueItems=boolean
            Schema 2.0-3.2: minProperties=count maxProperties=count required=[string] properties={Schema}
            Schema 2.0-3.2: additionalProperties=Schema,boolean allOf=[Schema]
            Schema 2.0-3.0: exclusiveMinimum=boolean exclusiveMaximum=boolean
            Schema 2.0: type=TYPES|null|file,[TYPES|null] items=Schema,[Schema] discriminator
            Schema 3.0: type=TYPES nullable=boolean
            Schema 3.0-3.2: items=Schema oneOf=[Schema] anyOf=[Schema] not=Schema discriminator=Discriminator
            Schema 3.0-3.2: writeOnly=boolean deprecated=boolean
            Schema 3.1-3.2: type=TYPES|null,[TYPES|null] exclusiveMinimum=number exclusiveMaximum=number const=any
            Schema 3.1-3.2: $schema $id $anchor $dynamicAnchor $dynamicRef $comment $vocabulary={boolean} $defs={Schema}
            Schema 3.1-3.2: definitions={Schema} dependencies={Schema,[string]} dependentRequired={[string]}
            Schema 3.1-3.2: dependentSchemas={Schema} patternProperties={Schema} propertyNames=Schema examples=[any]
            Schema 3.1-3.2: if=Schema then=Schema else=Schema prefixItems=[Schema] additionalItems=Schema contains=Schema
            Schema 3.1-3.2: minContains=count maxContains=count unevaluatedItems=Schema unevaluatedProperties=Schema
            Schema 3.1-3.2: contentEncoding contentMediaType contentSchema=Schema
            Schema,Parameter,BodyParameter,Response,PathItem 2.0-3.2: $ref
            Header,RequestBody,Example,Link,Callback,SecurityScheme 3.0-3.2: $ref
            MediaType 3.2: $ref
            """;

    private static final List<String> VERSION_NUMBERS = List.of("2.0", "3.0", "3.1", "3.2");
    private static final Map<OpenApiVersion, OpenApiGrammar> CACHE = new ConcurrentHashMap<>();

    private final String versionNumber;
    private final Map<String, Map<String, String>> fields = new HashMap<>();
    private final Map<String, List<String>> required = new HashMap<>();

    private OpenApiGrammar(OpenApiVersion version) {
        versionNumber = VERSION_NUMBERS.get(List.of(OpenApiVersion.values()).indexOf(version));
        TABLE.replace("TYPES", "object|array|string|integer|number|boolean")
                .lines()
                .forEach(this::addRow);
    }

    public static OpenApiGrammar of(OpenApiVersion version) {
        return CACHE.computeIfAbsent(version, OpenApiGrammar::new);
    }

    private void addRow(String row) {
        String head = Text.before(row, ':');
        String range = Text.after(head, ' ');
        if (versionNumber.compareTo(range.substring(0, 3)) < 0
                || versionNumber.compareTo(range.substring(range.length() - 3)) > 0) {
            return;
        }
        for (String kind : Text.split(Text.before(head, ' '), ",")) {
            for (String field : Text.split(Text.after(row, ':').strip(), " ")) {
                String name = Text.before(Text.before(field, '='), '!');
                fields.computeIfAbsent(kind, none -> new LinkedHashMap<>())
                        .put(name, field.contains("=") ? Text.after(field, '=') : "string");
                if (field.contains("!")) {
                    required.computeIfAbsent(kind, none -> new ArrayList<>()).add(name);
                }
            }
        }
    }

    /** Returns the type of each field by field name. Empty if {@code kind} is not the name of an object. */
    public Map<String, String> fields(String kind) {
        return fields.getOrDefault(kind, Map.of());
    }

    public List<String> required(String kind) {
        return required.getOrDefault(kind, List.of());
    }

    /** For example, "OpenAPI 3.1". */
    @Override
    public String toString() {
        return (versionNumber.equals("2.0") ? "Swagger " : "OpenAPI ") + versionNumber;
    }

    /** For example, "request body". */
    public static String displayName(String kind) {
        return switch (kind) {
            case "Root" -> "spec";
            case "Info", "Components", "ExternalDocs", "Flows", "Items", "Xml" ->
                Text.splitCamelCase(kind, ' ').strip() + " object";
            default -> Text.splitCamelCase(kind, ' ').strip();
        };
    }
}
