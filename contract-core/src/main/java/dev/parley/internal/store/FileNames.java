package dev.parley.internal.store;

import dev.parley.internal.text.Text;
import java.util.Locale;
import java.util.Set;

/** Turns any text into one file name that every system accepts, and that leads nowhere else. */
public final class FileNames {
    private static final int LONGEST = 64;
    private static final int HASH_DIGITS = 8;
    private static final Set<String> DEVICES = Set.of("con", "prn", "aux", "nul");

    private FileNames() {}

    /** A plain name as it is; any other as what can be kept of it, with a hash that tells it from its likes. */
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

    /** For a document's own name, which must differ from every other one on a disk that ignores case too. */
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
