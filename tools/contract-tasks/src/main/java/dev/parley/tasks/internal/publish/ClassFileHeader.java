package dev.parley.tasks.internal.publish;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The supertypes and constant strings, such as method names, of a class file that is not loaded (JVMS §4.1). */
record ClassFileHeader(Set<String> strings, List<String> supertypes) {
    private static final int UTF8 = 1;
    private static final int CLASS = 7;

    /** Empty if the file cannot be read. */
    static Optional<ClassFileHeader> read(Path file) {
        try {
            return Optional.of(read(new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file)))));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static ClassFileHeader read(DataInputStream in) throws IOException {
        Map<Integer, String> strings = new HashMap<>();
        Map<Integer, Integer> classes = new HashMap<>();
        in.skipNBytes(8);
        int count = in.readUnsignedShort();
        int entry = 1;
        while (entry < count) {
            int tag = in.readUnsignedByte();
            switch (tag) {
                case UTF8 -> strings.put(entry, in.readUTF());
                case CLASS -> classes.put(entry, in.readUnsignedShort());
                default -> in.skipNBytes(constantSize(tag));
            }
            // A long or a double takes two entries.
            entry += tag == 5 || tag == 6 ? 2 : 1;
        }
        in.skipNBytes(4);
        List<String> supertypes = new ArrayList<>();
        supertypes.add(strings.getOrDefault(classes.get(in.readUnsignedShort()), ""));
        for (int interfaces = in.readUnsignedShort(); interfaces > 0; interfaces--) {
            supertypes.add(strings.getOrDefault(classes.get(in.readUnsignedShort()), ""));
        }
        return new ClassFileHeader(Set.copyOf(strings.values()), supertypes);
    }

    private static int constantSize(int tag) throws IOException {
        return switch (tag) {
            case 8, 16, 19, 20 -> 2;
            case 15 -> 3;
            case 3, 4, 9, 10, 11, 12, 17, 18 -> 4;
            case 5, 6 -> 8;
            default -> throw new IOException("an unknown constant");
        };
    }
}
