package dev.gapless.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gapless.testing.Needs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;

/** Loads a second copy of Gapless, in which one source file of the learning engine has been changed. */
final class PatchedLoader extends ClassLoader {
    private static final String SOURCES = "exact/src/main/java/dev/gapless/exact/learning";

    private final Path folder;

    PatchedLoader(Path folder, String file, String sound, String faulty) throws IOException {
        super(PatchedLoader.class.getClassLoader());
        this.folder = folder;
        String source = Files.readString(Needs.root().resolve(SOURCES).resolve(file));
        assertThat(source).containsOnlyOnce(sound);
        Path patched = Files.writeString(folder.resolve(file), source.replace(sound, faulty));
        int code = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "-proc:none",
                        "-encoding",
                        "UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "-d",
                        folder.toString(),
                        patched.toString());
        assertThat(code).isZero();
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith("dev.gapless.")) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded == null ? findClass(name) : loaded;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        String file = name.replace('.', '/') + ".class";
        Path patched = folder.resolve(file);
        try (InputStream in = Files.exists(patched) ? Files.newInputStream(patched) : getResourceAsStream(file)) {
            if (in == null) {
                throw new ClassNotFoundException(name);
            }
            byte[] bytes = in.readAllBytes();
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException failure) {
            throw new ClassNotFoundException(name, failure);
        }
    }
}
