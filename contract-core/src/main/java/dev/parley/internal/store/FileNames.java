package dev.parley.internal.store;

import dev.parley.internal.text.Text;
import java.util.Locale;
import java.util.Set;

/** Converts any text to a file name that is valid on every system and cannot point outside its folder. */
public final class FileNames {
    private static final int LONGEST = 64;
    private static final int HASH_DIGITS = 8;
    private static final Set<String> DEVICES = Set.of("con", "prn", "aux", "nul");

    private FileNames() {}

    /**
     * Returns a safe name unchanged. Any other name is reduced to its safe characters, plus a hash that keeps it
     * unique.
     */
    public static String of(String name) {
        if (isPlain(name)) {
            return name;
        }
        StringBuilder kept = new StringBuilder();
        for (int i = 0; i < name.length() && kept.length() < LONGEST - HASH_DIGITS - 1; i++) {
            if (isWordCharacter(name.charAt(i))) {
                kept.append(name.charAt(i));
            } else if (!kept.isEmpty() && kept.charAt(kept.length() - 1) != '-') {
                kept.append('-');
            }
        }
        boolean needsDash = !kept.isEmpty() && kept.charAt(kept.length() - 1) != '-';
        return kept + (needsDash ? "-" : "") + Digest.of(name, HASH_DIGITS);
    }

    /** For a document's name, which must also be unique on a case-insensitive file system. */
    static String ofDocument(String name) {
        boolean hasCase = !name.equals(name.toLowerCase(Locale.ROOT));
        return of(hasCase ? name + " " : name);
    }

    static boolean isPlain(String name) {
        if (name.isEmpty() || name.length() > LONGEST || !isWordCharacter(name.charAt(0)) || name.endsWith(".")) {
            return false;
        }
        for (int i = 0; i < name.length(); i++) {
            if (!isWordCharacter(name.charAt(i)) && name.charAt(i) != '-' && name.charAt(i) != '.') {
                return false;
            }
        }
        return !isDevice(Text.before(name, '.').toLowerCase(Locale.ROOT));
    }

    private static boolean isDevice(String stem) {
        return DEVICES.contains(stem)
                || (stem.length() == 4
                        && (stem.startsWith("com") || stem.startsWith("lpt"))
                        && Character.isDigit(stem.charAt(3)));
    }

    private static boolean isWordCharacter(char c) {
        return c == '_' || (c < 128 && Character.isLetterOrDigit(c));
    }
}
