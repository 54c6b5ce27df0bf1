package io.fascia.scenario.engine;

import io.fascia.api.simulation.ChipModelFactory;
import io.fascia.api.status.StatusBoard;
import io.fascia.kit.host.Host;
import io.fascia.kit.settings.Kind;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;

/**
 * The classes in the bundle that brings a kind. With no framework to name its components and chip models, they are known
 * by their constructors and their interface.
 */
record BundleClasses(List<Class<?>> classes) {
    private static final String CLASS = ".class";
    private static final Set<Class<?>> AVAILABLE =
            Set.of(Host.class, BundleContext.class, Map.class, StatusBoard.class);

    private static final Map<Class<?>, BundleClasses> BY_KIND = new ConcurrentHashMap<>();

    static BundleClasses of(Kind<?> kind) {
        return BY_KIND.computeIfAbsent(kind.getClass(), BundleClasses::scan);
    }

    /** The constructors that start a component, and ask for no more than a scenario has. */
    List<Constructor<?>> components() {
        return classes.stream()
                .flatMap(type -> Stream.of(type.getConstructors()))
                .filter(constructor -> {
                    List<Class<?>> parameters = List.of(constructor.getParameterTypes());
                    return parameters.containsAll(List.of(Host.class, Map.class)) && AVAILABLE.containsAll(parameters);
                })
                .toList();
    }

    List<ChipModelFactory> models() throws ReflectiveOperationException {
        List<ChipModelFactory> models = new ArrayList<>();
        for (Class<?> type : classes) {
            if (ChipModelFactory.class.isAssignableFrom(type)) {
                models.add(
                        type.asSubclass(ChipModelFactory.class).getConstructor().newInstance());
            }
        }
        return models;
    }

    private static BundleClasses scan(Class<?> kind) {
        try {
            Path bundle = Path.of(
                    kind.getProtectionDomain().getCodeSource().getLocation().toURI());
            if (Files.isDirectory(bundle)) {
                return scan(bundle.toRealPath(), kind);
            }
            try (FileSystem jar = FileSystems.newFileSystem(bundle)) {
                return scan(jar.getPath("/"), kind);
            }
        } catch (IOException | URISyntaxException unreadable) {
            throw new IllegalStateException("the bundle of " + kind.getName() + " cannot be read", unreadable);
        }
    }

    /** The kind's own package comes first, since its component is most likely there. */
    private static BundleClasses scan(Path root, Class<?> kind) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return new BundleClasses(files.map(file -> root.relativize(file).toString())
                    .filter(file -> file.endsWith(CLASS) && !file.contains("-"))
                    .map(file ->
                            file.substring(0, file.length() - CLASS.length()).replace('/', '.'))
                    .sorted()
                    .flatMap(name -> load(name, kind).stream())
                    .sorted(Comparator.comparing(type -> !type.getPackageName().equals(kind.getPackageName())))
                    .toList());
        }
    }

    private static Optional<Class<?>> load(String name, Class<?> kind) {
        try {
            Class<?> type = Class.forName(name, false, kind.getClassLoader());
            boolean usable = Modifier.isPublic(type.getModifiers())
                    && !Modifier.isAbstract(type.getModifiers())
                    && type.getConstructors().length > 0;
            return usable ? Optional.of(type) : Optional.empty();
        } catch (ClassNotFoundException | LinkageError needsTheFramework) {
            return Optional.empty();
        }
    }
}
