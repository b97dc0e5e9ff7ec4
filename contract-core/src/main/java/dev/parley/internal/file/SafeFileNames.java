package dev.parley.internal.file;

import dev.parley.internal.text.Sha256Digest;
import dev.parley.internal.text.Text;
import java.util.Locale;
import java.util.Set;

/** Converts any text to a file name that is valid on every system and cannot point outside its folder. */
public final class SafeFileNames {
    private static final int MAX_LENGTH = 64;
    private static final int HASH_DIGITS = 8;
    private static final Set<String> WINDOWS_DEVICE_NAMES = Set.of("con", "prn", "aux", "nul");

    private SafeFileNames() {}

    /** Returns a safe name unchanged. Any other is reduced to its safe characters, plus a hash to keep it unique. */
    public static String of(String name) {
        if (isSafe(name)) {
            return name;
        }
        StringBuilder kept = new StringBuilder();
        for (int i = 0; i < name.length() && kept.length() < MAX_LENGTH - HASH_DIGITS - 1; i++) {
            if (isWordCharacter(name.charAt(i))) {
                kept.append(name.charAt(i));
            } else if (!kept.isEmpty() && kept.charAt(kept.length() - 1) != '-') {
                kept.append('-');
            }
        }
        boolean needsDash = !kept.isEmpty() && kept.charAt(kept.length() - 1) != '-';
        return kept + (needsDash ? "-" : "") + Sha256Digest.hex(name, HASH_DIGITS);
    }

    /** For a document's name, which must also be unique on a case-insensitive file system. */
    public static String ofDocument(String name) {
        boolean hasUpperCase = !name.equals(name.toLowerCase(Locale.ROOT));
        return of(hasUpperCase ? name + " " : name);
    }

    public static boolean isSafe(String name) {
        if (name.isEmpty() || name.length() > MAX_LENGTH || !isWordCharacter(name.charAt(0)) || name.endsWith(".")) {
            return false;
        }
        for (int i = 0; i < name.length(); i++) {
            if (!isWordCharacter(name.charAt(i)) && name.charAt(i) != '-' && name.charAt(i) != '.') {
                return false;
            }
        }
        return !isWindowsDeviceName(Text.before(name, '.').toLowerCase(Locale.ROOT));
    }

    private static boolean isWindowsDeviceName(String name) {
        boolean isPort = name.length() == 4 && (name.startsWith("com") || name.startsWith("lpt"));
        return WINDOWS_DEVICE_NAMES.contains(name) || (isPort && Character.isDigit(name.charAt(3)));
    }

    private static boolean isWordCharacter(char c) {
        return c == '_' || (c < 128 && Character.isLetterOrDigit(c));
    }
}
