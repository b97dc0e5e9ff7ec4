package dev.parley.internal.generation.data;

import dev.parley.internal.text.Text;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import net.datafaker.Faker;

/** Generates text with Datafaker, for uncommon field names only, because it takes a third of a second to load. */
public final class DatafakerTextGenerator {
    public static final Set<String> TERMS = Text.wordSet("""
            airline airport animal species breed book genre publisher isbn dish ingredient fruit instrument jobtitle
            profession occupation nationality planet manufacturer""");

    private DatafakerTextGenerator() {}

    /** Removes non-ASCII characters, because the text may be sent in a header. */
    public static String generate(String term, SeededRandom random) {
        String text = FakerHolder.generate(term, random.nextLong());
        return text.replaceAll("[^ -~]", "").strip();
    }

    /** A separate class, so that Datafaker loads on first use. */
    private static final class FakerHolder {
        private static final Random RANDOM = new Random(0);
        private static final Faker FAKER = new Faker(Locale.ENGLISH, RANDOM);

        static synchronized String generate(String term, long seed) {
            RANDOM.setSeed(seed);
            return switch (term) {
                case "airline" -> FAKER.aviation().airline();
                case "airport" -> FAKER.aviation().airport();
                case "animal", "species" -> FAKER.animal().name();
                case "breed" -> FAKER.dog().breed();
                case "book" -> FAKER.book().title();
                case "genre" -> FAKER.book().genre();
                case "publisher" -> FAKER.book().publisher();
                case "isbn" -> FAKER.code().isbn13();
                case "dish" -> FAKER.food().dish();
                case "ingredient" -> FAKER.food().ingredient();
                case "fruit" -> FAKER.food().fruit();
                case "instrument" -> FAKER.music().instrument();
                case "nationality" -> FAKER.nation().nationality();
                case "planet" -> FAKER.space().planet();
                case "manufacturer" -> FAKER.vehicle().manufacturer();
                default -> FAKER.job().position();
            };
        }
    }
}
