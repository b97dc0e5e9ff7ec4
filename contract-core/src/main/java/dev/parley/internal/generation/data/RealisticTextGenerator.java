package dev.parley.internal.generation.data;

import static dev.parley.internal.generation.data.SampleWordLists.DIGITS;
import static dev.parley.internal.generation.data.SampleWordLists.NOUNS;

import dev.parley.internal.text.Text;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Generates realistic text for a field, based on its name. */
public final class RealisticTextGenerator {
    private static final Set<String> PERSON_TERMS = Text.wordSet("""
            user person people customer author owner employee contact member patient student passenger guest holder
            recipient sender profile full display""");
    private static final Set<String> SUBJECTS_WITH_OWN_NAMES =
            Set.of("city", "country", "company", "organization", "street", "region", "color", "tag", "file", "domain");

    private RealisticTextGenerator() {}

    public static String generate(FieldNameWords field, SeededRandom random) {
        if (field.lookupTerms().contains("state") && field.ownerWords().contains("address")) {
            return random.pick(SampleWordLists.REGIONS);
        }
        for (String term : field.lookupTerms()) {
            String text = term.equals("name") ? forNameField(field, random) : forCommonTerm(term, random);
            if (text == null && DatafakerTextGenerator.TERMS.contains(term)) {
                text = DatafakerTextGenerator.generate(term, random);
            }
            if (text != null) {
                return text;
            }
        }
        return random.pick(SampleWordLists.ADJECTIVES) + "-" + random.pick(NOUNS);
    }

    private static @Nullable String forNameField(FieldNameWords field, SeededRandom random) {
        for (String subject : field.subjectTerms()) {
            if (PERSON_TERMS.contains(subject)) {
                return personName(random);
            }
            if (SUBJECTS_WITH_OWN_NAMES.contains(subject)) {
                return forCommonTerm(subject, random);
            }
        }
        return SampleWordLists.title(random);
    }

    private static String personName(SeededRandom random) {
        return random.pick(SampleWordLists.FIRST_NAMES) + " " + random.pick(SampleWordLists.LAST_NAMES);
    }

    private static @Nullable String forCommonTerm(String term, SeededRandom random) {
        return switch (term) {
            case "id", "identifier", "sid", "ref", "reference" ->
                random.nextString(SampleWordLists.LETTERS, 1) + random.nextString(SampleWordLists.HEX, 11);
            case "uuid", "guid" -> StringFormatGenerator.uuid(random);
            case "firstname", "givenname", "middlename", "forename" -> random.pick(SampleWordLists.FIRST_NAMES);
            case "lastname", "familyname", "surname" -> random.pick(SampleWordLists.LAST_NAMES);
            case "fullname", "author", "architect" -> personName(random);
            case "username", "login", "handle", "nickname", "owner" ->
                random.pick(SampleWordLists.FIRST_NAMES).toLowerCase(Locale.ROOT) + random.between(10, 99);
            case "email", "mail", "emailaddress" -> StringFormatGenerator.email(random);
            case "phone", "phonenumber", "mobile", "telephone", "fax" -> "+120255501" + random.nextString(DIGITS, 2);
            case "password", "passphrase" -> StringFormatGenerator.password(random);
            case "token", "secret", "apikey", "cursor", "nonce" -> random.nextString(SampleWordLists.ALPHANUMERIC, 24);
            case "sha", "hash", "checksum", "digest", "etag", "fingerprint" ->
                random.nextString(SampleWordLists.HEX, 40);
            case "city", "town", "locality" -> random.pick(SampleWordLists.CITIES);
            case "country" -> random.pick(SampleWordLists.COUNTRIES);
            case "countrycode" -> random.pick(SampleWordLists.COUNTRY_CODES);
            case "region", "province", "county" -> random.pick(SampleWordLists.REGIONS);
            case "street", "address", "addressline", "line" ->
                random.between(1, 199) + " " + Text.capitalize(random.pick(NOUNS)) + " "
                        + random.pick(SampleWordLists.STREET_KINDS);
            case "zip", "zipcode", "postcode", "postalcode" -> Integer.toString(random.between(10_000, 99_999));
            case "latitude", "lat", "longitude", "lon", "lng" ->
                random.between(1, 69) + "." + random.nextString(DIGITS, 4);
            case "company", "organization", "organisation", "employer", "vendor" ->
                Text.capitalize(random.pick(NOUNS)) + " " + random.pick(SampleWordLists.COMPANY_KINDS);
            case "currency", "currencycode" -> random.pick(SampleWordLists.CURRENCIES);
            case "price", "amount", "cost", "total", "balance" ->
                random.between(5, 500) + "." + random.nextString(DIGITS, 2);
            case "language", "languagecode", "lang" -> random.pick(SampleWordLists.LANGUAGES);
            case "locale" -> random.pick(SampleWordLists.LOCALES);
            case "timezone", "tz" -> random.pick(SampleWordLists.TIME_ZONES);
            case "url", "uri", "href", "link", "website", "homepage", "endpoint", "self" ->
                StringFormatGenerator.url(random);
            case "image", "photo", "picture", "avatar", "logo", "icon", "thumbnail" ->
                StringFormatGenerator.url(random) + ".png";
            case "host", "hostname", "domain" -> StringFormatGenerator.host(random);
            case "ip", "ipaddress" -> StringFormatGenerator.ipv4(random);
            case "file", "filename" -> random.pick(NOUNS) + ".txt";
            case "path" -> "/" + random.pick(NOUNS) + "/" + random.pick(NOUNS);
            case "mimetype", "contenttype", "mediatype" -> "text/plain";
            case "date", "birthday", "dob", "ofbirth" -> StringFormatGenerator.date(random);
            case "at", "time", "timestamp", "datetime", "created", "updated", "modified" ->
                StringFormatGenerator.dateTime(random);
            case "year" -> Integer.toString(random.between(1950, 2024));
            case "version" -> random.between(1, 4) + "." + random.nextInt(10) + "." + random.nextInt(10);
            case "number", "count", "quantity" -> Integer.toString(random.between(1, 9_999));
            case "code", "sku" -> random.nextString(SampleWordLists.CAPITALS, 3) + random.nextString(DIGITS, 3);
            case "color", "colour" -> random.pick(SampleWordLists.COLOURS);
            case "status", "state" -> random.pick(SampleWordLists.STATUSES);
            case "type", "kind", "category" -> random.pick(SampleWordLists.KINDS);
            case "tag", "label", "keyword", "key", "q", "query" -> random.pick(NOUNS);
            case "title", "subject", "headline" -> SampleWordLists.title(random);
            case "description", "summary", "message", "comment", "note", "text" -> SampleWordLists.sentence(random);
            case "body", "content", "detail", "reason", "bio" -> SampleWordLists.sentence(random);
            default -> null;
        };
    }
}
