package org.maxplus.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Java files of every module, read as text, so that those which only KNIME can compile are among them. */
final class SourceTree {
    private static final int MOST_CLASSES = 15;
    private static final String PUBLIC_API = "org.maxplus.core";

    /** The other modules that each may use, by the word after {@code org.maxplus}. */
    private static final Map<String, Set<String>> MAY_USE = Map.of(
            "core", Set.of(),
            "tables", Set.of("core"),
            "cli", Set.of("core", "tables"),
            "knime", Set.of("core", "tables"),
            "benchmarks", Set.of("core", "tables", "cli"),
            "packaging", Set.of("core", "tables"));

    private static final Pattern TEXT_OR_COMMENT = Pattern.compile(
            "(?s)\"\"\".*?\"\"\"|\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])++'|/\\*.*?\\*/|//[^\\n]*");
    private static final Pattern OWN_NAME = Pattern.compile("org\\.maxplus\\.(\\w+)[\\w.]*");

    private record JavaFile(String packageName, String className, boolean isMain, String code) {}

    private final List<JavaFile> files = new ArrayList<>();

    SourceTree(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.sorted().toList()) {
                String name = root.relativize(path).toString().replace('\\', '/');
                Matcher place = Pattern.compile("[^/]+/src/(\\w+)/java/(.+)/(\\w+)\\.java")
                        .matcher(name);
                if (place.matches()) {
                    String code =
                            TEXT_OR_COMMENT.matcher(Files.readString(path)).replaceAll(" ");
                    files.add(new JavaFile(
                            place.group(2).replace('/', '.'),
                            place.group(3),
                            place.group(1).equals("main"),
                            code));
                }
            }
        }
    }

    List<String> packages() {
        return files.stream().map(JavaFile::packageName).distinct().toList();
    }

    /** Imports, and names written in full, that run the wrong way or reach into another module's internals. */
    List<String> forbiddenUses() {
        List<String> found = new ArrayList<>();
        for (JavaFile file : files) {
            String module = file.packageName.split("\\.")[2];
            Matcher use = OWN_NAME.matcher(file.code);
            while (use.find()) {
                boolean allowed = MAY_USE.getOrDefault(module, Set.of()).contains(use.group(1))
                        && !use.group().contains(".internal.");
                if (!allowed && !use.group(1).equals(module)) {
                    found.add(file.className + " uses " + use.group());
                }
            }
        }
        return found;
    }

    List<String> repeatedClassNames() {
        return moreThan(1, files.stream().map(JavaFile::className));
    }

    List<String> crowdedPackages() {
        return moreThan(
                MOST_CLASSES,
                files.stream()
                        .filter(JavaFile::isMain)
                        .map(JavaFile::packageName)
                        .filter(name -> !name.equals(PUBLIC_API)));
    }

    private static List<String> moreThan(int most, Stream<String> names) {
        Map<String, Long> counts = names.collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        return counts.keySet().stream()
                .filter(name -> counts.get(name) > most)
                .sorted()
                .toList();
    }
}
