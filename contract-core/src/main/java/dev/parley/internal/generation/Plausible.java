package dev.parley.internal.generation;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Generates realistic text for a field, based on its name. */
final class Plausible {
    private static final Set<String> PEOPLE = Set.of(
            "user",
            "person",
            "people",
            "customer",
            "author",
            "owner",
            "employee",
            "contact",
            "member",
            "patient",
            "student",
            "passenger",
            "guest",
            "holder",
            "recipient",
            "sender",
            "profile",
            "full",
            "display");
    private static final Set<String> NAMED_AS_THEMSELVES =
            Set.of("city", "country", "company", "organization", "street", "region", "color", "tag", "file", "domain");

    private Plausible() {}

    static String text(FieldName field, Dice dice) {
        if (field.terms().contains("state") && field.ownerWords().contains("address")) {
            return dice.pick(Words.REGIONS);
        }
        for (String term : field.terms()) {
            String text = term.equals("name") ? name(field, dice) : common(term, dice);
            if (text == null && RareWords.TERMS.contains(term)) {
                text = RareWords.text(term, dice);
            }
            if (text != null) {
                return text;
            }
        }
        return dice.pick(Words.ADJECTIVES) + "-" + dice.pick(Words.NOUNS);
    }

    private static @Nullable String name(FieldName field, Dice dice) {
        for (String subject : field.subjectTerms()) {
            if (PEOPLE.contains(subject)) {
                return person(dice);
            }
            if (NAMED_AS_THEMSELVES.contains(subject)) {
                return common(subject, dice);
            }
        }
        return Words.title(dice);
    }

    private static String person(Dice dice) {
        return dice.pick(Words.FIRST_NAMES) + " " + dice.pick(Words.LAST_NAMES);
    }

    private static @Nullable String common(String term, Dice dice) {
        return switch (term) {
            case "id", "identifier", "sid", "ref", "reference" ->
                dice.characters(Words.LETTERS, 1) + dice.characters(Words.HEX, 11);
            case "uuid", "guid" -> FormatSamples.uuid(dice);
            case "firstname", "givenname", "middlename", "forename" -> dice.pick(Words.FIRST_NAMES);
            case "lastname", "familyname", "surname" -> dice.pick(Words.LAST_NAMES);
            case "fullname", "author", "architect" -> person(dice);
            case "username", "login", "handle", "nickname", "owner" ->
                dice.pick(Words.FIRST_NAMES).toLowerCase(Locale.ROOT) + dice.between(10, 99);
            case "email", "mail", "emailaddress" -> FormatSamples.email(dice);
            case "phone", "phonenumber", "mobile", "telephone", "fax" ->
                "+120255501" + dice.characters(Words.DIGITS, 2);
            case "password", "passphrase" -> FormatSamples.password(dice);
            case "token", "secret", "apikey", "cursor", "nonce" -> dice.characters(Words.ALPHANUMERIC, 24);
            case "sha", "hash", "checksum", "digest", "etag", "fingerprint" -> dice.characters(Words.HEX, 40);
            case "city", "town", "locality" -> dice.pick(Words.CITIES);
            case "country" -> dice.pick(Words.COUNTRIES);
            case "countrycode" -> dice.pick(Words.COUNTRY_CODES);
            case "region", "province", "county" -> dice.pick(Words.REGIONS);
            case "street", "address", "addressline", "line" ->
                dice.between(1, 199) + " " + Words.capitalised(dice.pick(Words.NOUNS)) + " "
                        + dice.pick(Words.STREET_KINDS);
            case "zip", "zipcode", "postcode", "postalcode" -> Integer.toString(dice.between(10_000, 99_999));
            case "latitude", "lat", "longitude", "lon", "lng" ->
                dice.between(1, 69) + "." + dice.characters(Words.DIGITS, 4);
            case "company", "organization", "organisation", "employer", "vendor" ->
                Words.capitalised(dice.pick(Words.NOUNS)) + " " + dice.pick(Words.COMPANY_KINDS);
            case "currency", "currencycode" -> dice.pick(Words.CURRENCIES);
            case "price", "amount", "cost", "total", "balance" ->
                dice.between(5, 500) + "." + dice.characters(Words.DIGITS, 2);
            case "language", "languagecode", "lang" -> dice.pick(Words.LANGUAGES);
            case "locale" -> dice.pick(Words.LOCALES);
            case "timezone", "tz" -> dice.pick(Words.TIME_ZONES);
            case "url", "uri", "href", "link", "website", "homepage", "endpoint", "self" -> FormatSamples.url(dice);
            case "image", "photo", "picture", "avatar", "logo", "icon", "thumbnail" -> FormatSamples.url(dice) + ".png";
            case "host", "hostname", "domain" -> FormatSamples.host(dice);
            case "ip", "ipaddress" -> FormatSamples.ipv4(dice);
            case "file", "filename" -> dice.pick(Words.NOUNS) + ".txt";
            case "path" -> "/" + dice.pick(Words.NOUNS) + "/" + dice.pick(Words.NOUNS);
            case "mimetype", "contenttype", "mediatype" -> "text/plain";
            case "date", "birthday", "dob", "ofbirth" -> FormatSamples.date(dice);
            case "at", "time", "timestamp", "datetime", "created", "updated", "modified" ->
                FormatSamples.dateTime(dice);
            case "year" -> Integer.toString(dice.between(1950, 2024));
            case "version" -> dice.between(1, 4) + "." + dice.below(10) + "." + dice.below(10);
            case "number", "count", "quantity" -> Integer.toString(dice.between(1, 9_999));
            case "code", "sku" -> dice.characters(Words.CAPITALS, 3) + dice.characters(Words.DIGITS, 3);
            case "color", "colour" -> dice.pick(Words.COLOURS);
            case "status", "state" -> dice.pick(Words.STATUSES);
            case "type", "kind", "category" -> dice.pick(Words.KINDS);
            case "tag", "label", "keyword", "key", "q", "query" -> dice.pick(Words.NOUNS);
            case "title", "subject", "headline" -> Words.title(dice);
            case "description",
                    "summary",
                    "message",
                    "comment",
                    "note",
                    "text",
                    "body",
                    "content",
                    "detail",
                    "reason",
                    "bio" -> Words.sentence(dice);
            default -> null;
        };
    }
}
