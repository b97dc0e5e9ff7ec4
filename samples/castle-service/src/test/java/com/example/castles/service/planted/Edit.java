package com.example.castles.service.planted;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.parley.provider.SpecVerification;
import dev.parley.provider.Verification;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** One change to one of the service's source files. */
record Edit(String name, String file, String before, String after) {
    private static final Path SOURCES = Path.of("src/main/java/com/example/castles/service");
    private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();

    /** Shared, so that the class path is opened once. */
    private static final StandardJavaFileManager FILES = COMPILER.getStandardFileManager(null, null, UTF_8);

    /** Compiles the changed file into a folder, and tests the service with the changed class. */
    @SuppressWarnings("unchecked")
    Map.Entry<Verification, SpecVerification> examined(Path folder) throws Exception {
        String source = Files.readString(SOURCES.resolve(file + ".java"));
        assertThat(source).containsOnlyOnce(before);
        Path changed = Files.writeString(folder.resolve(file + ".java"), source.replace(before, after));
        StringWriter errors = new StringWriter();
        Boolean compiles = COMPILER.getTask(
                        errors,
                        FILES,
                        null,
                        List.of("-proc:none", "-d", folder.toString()),
                        null,
                        FILES.getJavaFileObjects(changed))
                .call();
        assertThat(compiles).as(errors::toString).isTrue();
        try (URLClassLoader loader =
                new OwnService(folder, Path.of("target/classes"), Path.of("target/test-classes"))) {
            Object examination = loader.loadClass(Examination.class.getName())
                    .getConstructor()
                    .newInstance();
            return ((Callable<Map.Entry<Verification, SpecVerification>>) examination).call();
        }
    }

    @Override
    public String toString() {
        return name;
    }

    /** Loads the service's classes again, and shares all others. */
    private static final class OwnService extends URLClassLoader {
        OwnService(Path... folders) throws IOException {
            super(new URL[0], Edit.class.getClassLoader());
            for (Path folder : folders) {
                addURL(folder.toUri().toURL());
            }
        }

        @Override
        protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith("com.example.castles.")) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            return loaded == null ? findClass(name) : loaded;
        }
    }
}
