package io.fascia.backup;

import io.fascia.kit.host.Home;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The three folders of a home. Each may itself be a link, as {@code config} is in the Debian package. */
record HomeFiles(Home home) {
    Path folder(String name) {
        return switch (name) {
            case "config" -> home.config();
            case "deploy" -> home.deploy();
            default -> home.data();
        };
    }

    Path resolve(String path) {
        String[] parts = path.split("/", 2);
        return folder(parts[0]).resolve(parts[1]);
    }

    /** The files, folders and links below one of the three that have a role. A folder comes before what is in it. */
    List<String> list(String name, boolean followLinks) throws IOException {
        List<String> paths = new ArrayList<>();
        if (Files.isDirectory(folder(name))) {
            Path root = folder(name).toRealPath();
            Files.walkFileTree(
                    root,
                    followLinks ? Set.of(FileVisitOption.FOLLOW_LINKS) : Set.of(),
                    Integer.MAX_VALUE,
                    new Lister(name, root, paths));
        }
        return paths.stream().sorted().toList();
    }

    private static final class Lister extends SimpleFileVisitor<Path> {
        private final String name;
        private final Path root;
        private final List<String> paths;

        Lister(String name, Path root, List<String> paths) {
            this.name = name;
            this.root = root;
            this.paths = paths;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return folder.equals(root) || add(folder) ? FileVisitResult.CONTINUE : FileVisitResult.SKIP_SUBTREE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            add(file);
            return FileVisitResult.CONTINUE;
        }

        /** A running panel deletes files, and its caches need not be readable. */
        @Override
        public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
            if (failure instanceof NoSuchFileException || FileRole.of(pathOf(file)) == FileRole.NONE) {
                return FileVisitResult.CONTINUE;
            }
            throw failure;
        }

        private boolean add(Path file) {
            return FileRole.of(pathOf(file)) != FileRole.NONE && paths.add(pathOf(file));
        }

        private String pathOf(Path file) {
            return name + "/" + root.relativize(file);
        }
    }
}
