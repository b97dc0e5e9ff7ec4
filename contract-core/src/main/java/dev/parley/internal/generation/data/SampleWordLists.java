package dev.parley.internal.generation.data;

import dev.parley.internal.text.Text;
import java.util.List;

/** Short ASCII word lists for the most common fields, so that these do not wait for Datafaker to load. */
public final class SampleWordLists {
    static final String DIGITS = "0123456789";
    static final String HEX = DIGITS + "abcdef";
    public static final String LETTERS = "abcdefghijklmnopqrstuvwxyz";
    static final String CAPITALS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    public static final String ALPHANUMERIC = LETTERS + CAPITALS + DIGITS;

    static final List<String> FIRST_NAMES = list(
            "Alice,Amara,Bruno,Carlos,Chloe,Daniel,Elena,Farid,Grace,Hannah,Ivan,Julia,Kenji,Laura,Mateo,Nadia,Oliver,Priya,Rosa,Samuel,Tomas,Vera,Wei,Yusuf");
    static final List<String> LAST_NAMES = list(
            "Adams,Bauer,Chen,Costa,Dubois,Evans,Fischer,Garcia,Hansen,Ito,Jensen,Khan,Lopez,Martin,Novak,Okafor,Patel,Rossi,Silva,Tanaka,Walker,Young");
    public static final List<String> CITIES = list(
            "Amsterdam,Berlin,Boston,Chicago,Dublin,Edinburgh,Helsinki,Lisbon,London,Lyon,Madrid,Melbourne,Nairobi,Osaka,Oslo,Paris,Prague,Seattle,Toronto,Vienna");
    static final List<String> COUNTRIES =
            list("Australia,Brazil,Canada,France,Germany,India,Ireland,Italy,Japan,Kenya,Norway,Portugal,Spain");
    static final List<String> COUNTRY_CODES = list("AU,BR,CA,DE,ES,FR,GB,IE,IN,IT,JP,NL,US");
    static final List<String> REGIONS = list("Bavaria,Brittany,California,Catalonia,Ontario,Oregon,Queensland,Tuscany");
    static final List<String> CURRENCIES = list("AUD,CAD,CHF,EUR,GBP,JPY,USD");
    static final List<String> LANGUAGES = list("de,en,es,fr,it,ja,nl,pt");
    static final List<String> LOCALES = list("de-DE,en-GB,en-US,es-ES,fr-FR,ja-JP");
    static final List<String> TIME_ZONES =
            list("America/Chicago,America/New_York,Asia/Tokyo,Australia/Sydney,Europe/London,Europe/Paris");
    static final List<String> COLOURS = list("black,blue,green,orange,purple,red,white,yellow");
    static final List<String> STATUSES = list("active,completed,open,pending");
    static final List<String> KINDS = list("basic,custom,general,premium,standard");
    static final List<String> STREET_KINDS = list("Avenue,Lane,Road,Street");
    static final List<String> COMPANY_KINDS = list("Group,Labs,Logistics,Systems,Trading");
    static final List<String> ADJECTIVES = list(
            "amber,bright,calm,central,clear,coastal,early,golden,grand,green,hidden,little,modern,northern,quiet,rapid,royal,silver,southern,western");
    public static final List<String> NOUNS = list(
            "anchor,beacon,bridge,canyon,cedar,compass,falcon,forest,garden,harbor,island,lantern,maple,market,meadow,orchard,river,summit,tower,valley,willow");
    private static final List<String> PREPOSITIONS = list("beside,beyond,facing,near,opposite");

    private SampleWordLists() {}

    static String title(SeededRandom random) {
        return Text.capitalize(random.pick(ADJECTIVES)) + " " + Text.capitalize(random.pick(NOUNS));
    }

    public static String sentence(SeededRandom random) {
        return "The " + random.pick(ADJECTIVES) + " " + random.pick(NOUNS) + " " + random.pick(PREPOSITIONS) + " the "
                + random.pick(NOUNS) + ".";
    }

    private static List<String> list(String words) {
        return List.of(words.split(",", -1));
    }
}
