package dev.gapless.toolkit;

import dev.gapless.core.InputException;
import dev.gapless.core.method.Method;
import dev.gapless.models.cp.CpFormulation;
import dev.gapless.models.cp.CpMethod;
import dev.gapless.models.mip.MipFormulation;
import dev.gapless.models.mip.MipMethod;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.stream.Collectors;

/** Finds other people's methods through {@link ServiceLoader}. */
public final class Plugins {
    private static final List<Class<?>> EXTENSION_POINTS =
            List.of(Method.class, CpFormulation.class, MipFormulation.class);

    private Plugins() {}

    /** Our own methods, then those on the class path, then those in the jars. */
    public static Catalogue catalogue(List<Path> jars) {
        ClassLoader loader = Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), Plugins.class.getClassLoader());
        return Catalogue.builtIn()
                .with(load(loader, type -> true, "the class path"))
                .with(in(jars));
    }

    /** The jars' loader stays open for as long as their methods are in use. */
    public static List<Method<?, ?>> in(List<Path> jars) {
        if (jars.isEmpty()) {
            return List.of();
        }
        URLClassLoader loader =
                new URLClassLoader(jars.stream().map(Plugins::url).toArray(URL[]::new), Plugins.class.getClassLoader());
        String names = jars.stream().map(Path::toString).collect(Collectors.joining(", "));
        if (EXTENSION_POINTS.stream().allMatch(point -> loader.findResource(serviceFile(point)) == null)) {
            throw new InputException(names + " declares no method. Name its class in one of the files "
                    + EXTENSION_POINTS.stream().map(Plugins::serviceFile).collect(Collectors.joining(", ")) + ".");
        }
        return load(loader, type -> loader.equals(type.getClassLoader()), names);
    }

    private static List<Method<?, ?>> load(ClassLoader loader, Predicate<Class<?>> wanted, String source) {
        try {
            List<Method<?, ?>> methods = EXTENSION_POINTS.stream()
                    .flatMap(point -> ServiceLoader.load(point, loader).stream())
                    .filter(provider -> wanted.test(provider.type()))
                    .<Method<?, ?>>map(provider -> asMethod(provider.get()))
                    .toList();
            methods.forEach(method -> Objects.requireNonNull(method.info(), "info() gives null"));
            return methods;
        } catch (ServiceConfigurationError | LinkageError | RuntimeException failure) {
            throw new InputException(
                    "a plugin in " + source + " cannot be loaded: " + failure.getMessage()
                            + (failure.getCause() == null ? "" : " (" + failure.getCause() + ")")
                            + ". It needs a public class with a public constructor without arguments, built"
                            + " for this Java and this Gapless; give the jars that it uses as plugins too.",
                    failure);
        }
    }

    private static Method<?, ?> asMethod(Object provided) {
        if (provided instanceof CpFormulation<?, ?> formulation) {
            return new CpMethod<>(formulation);
        }
        return provided instanceof MipFormulation<?, ?> formulation
                ? new MipMethod<>(formulation)
                : (Method<?, ?>) provided;
    }

    private static String serviceFile(Class<?> point) {
        return "META-INF/services/" + point.getName();
    }

    private static URL url(Path jar) {
        try {
            new JarFile(jar.toFile()).close();
            return jar.toUri().toURL();
        } catch (IOException unreadable) {
            throw new InputException(
                    "the plugin " + jar
                            + (Files.exists(jar)
                                    ? " is not a readable jar; name the one that your build made."
                                    : " does not exist; check the path."),
                    unreadable);
        }
    }
}
